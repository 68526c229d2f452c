import { LIMITS, showCount, showMegabytes } from "../model/limits";
import { layOut, startsMember } from "./layout";
import { spanOfToken, tokenize } from "./lexer";
import { Parser } from "./parser";
import { tooLarge } from "./problems";
import { Excess } from "./tokens";
import type { Problem, Span, Tree } from "./tree";

const START: Span = { start: 0, end: 0 };
const ERRORS_KEPT_FROM_NOISE = 20;

const parser = new Parser();

function refused(span: Span, reason: string, earlier: Problem[] = []): Tree {
  return { statements: [], comments: [], problems: [tooLarge(span, `Nothing was checked: ${reason}.`), ...earlier] };
}

/** Always a tree, in time linear in the text. Past a limit of the whole file the tree is empty, and says why. */
export function parse(text: string): Tree {
  if (text.length > LIMITS.fileBytes) return refused(START, `the file is over ${showMegabytes(LIMITS.fileBytes)}`);
  const lexed = tokenize(text);
  if (lexed.tokens.at(-1)?.tokenType === Excess) {
    return refused(START, `the file has more than ${showCount(LIMITS.tokens)} words, numbers and signs`);
  }
  const tokens = layOut(lexed.tokens);
  const excessMember = tokens.filter(startsMember).at(LIMITS.members);
  if (excessMember) {
    return refused(spanOfToken(excessMember), `the file has more than ${showCount(LIMITS.members)} members. Split it`);
  }
  const { statements, problems } = parser.read(text, tokens);
  if (problems.length > LIMITS.syntaxErrors) {
    const reason = `the file has more than ${showCount(LIMITS.syntaxErrors)} syntax errors`;
    return refused(START, reason, problems.slice(0, ERRORS_KEPT_FROM_NOISE));
  }
  return { statements, comments: lexed.comments.map(spanOfToken), problems };
}
