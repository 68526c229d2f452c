export type { BraceDocument, ImportReader, MemberEntry } from "./types";
