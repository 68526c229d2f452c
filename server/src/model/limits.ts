import { SYNTAX_LIMITS } from "../syntax/limits";

export const LIMITS = {
  ...SYNTAX_LIMITS,
  /** In one member: braces, girts and interior supports; and, apart from those, continuous restraints. */
  restraintPoints: 500,
  listItems: 1000,
  /** Summed over a member's cases. */
  memberLoads: 20_000,
  fileLoads: 3_000_000,
  importedFiles: 1000,
  /** All of a file's imports together. */
  importedBytes: 3 * SYNTAX_LIMITS.fileBytes,
  /** Shown for one file, apart from the first error of each member. */
  diagnostics: 1000,
};
