import type { TextDocument } from "vscode-languageserver-textdocument";
import type { DetailRequest, Details } from "../analysis/results";
import type { Assessment } from "../findings/finding";
import type { BraceDocument, MemberEntry } from "../model/document";
import type { UnitSystem } from "../units/kinds";

export type MemberState =
  | { status: "invalid" }
  | { status: "unsolved" }
  /** Edited since it was solved: the old numbers must not be shown as current. */
  | { status: "stale" }
  | { status: "current"; assessment: Assessment };

/** Resolves to null where the detail does not exist or could not be had in time. */
export type DetailSource = <Request extends DetailRequest>(
  entry: MemberEntry,
  request: Request,
) => Promise<Details[Request["kind"]] | null>;

/** One version of one file: all that an editor feature may know. */
export interface EditorContext {
  textDocument: TextDocument;
  document: BraceDocument;
  /** The file's system, unless a setting overrides it. */
  units: UnitSystem;
  stateOf(entry: MemberEntry): MemberState;
  detail: DetailSource;
}
