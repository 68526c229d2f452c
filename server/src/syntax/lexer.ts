import { type IToken, Lexer } from "chevrotain";
import { plainText } from "./plainText";
import { Comment, LEXED } from "./tokens";
import type { Span } from "./tree";

/** `image` is in plain characters. The offsets are those of the original text, and `endOffset` is exclusive. */
export type Token = IToken & { endOffset: number };

export interface Tokens {
  tokens: Token[];
  comments: Token[];
}

const lexer = new Lexer(LEXED, { positionTracking: "onlyOffset", ensureOptimizations: true, skipValidations: true });

/** Every character belongs to some token, so it never fails. */
export function tokenize(source: string): Tokens {
  const { text, original } = plainText(source);
  const result: Tokens = { tokens: [], comments: [] };
  for (const token of lexer.tokenize(text).tokens) {
    const last = token.startOffset + token.image.length - 1;
    token.startOffset = original(token.startOffset);
    token.endOffset = original(last) + 1;
    (token.tokenType === Comment ? result.comments : result.tokens).push(token as Token);
  }
  return result;
}

export function spanOfToken({ startOffset, endOffset }: IToken): Span {
  return { start: startOffset, end: endOffset ?? startOffset };
}
