/** The engine cannot vouch for an answer, so gives none. */
export class NotConverged extends Error {}
