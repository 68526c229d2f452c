export const SYNTAX_LIMITS = {
  fileBytes: 10_000_000,
  nesting: 64,
  members: 5000,
  /** Words, numbers and signs. Only a file of little but punctuation reaches this before it reaches its size limit. */
  tokens: 4_000_000,
};
