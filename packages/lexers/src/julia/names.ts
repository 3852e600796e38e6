// Keywords, and what a name is by what stands around it.
import type { Cursor } from "@fenceline/tokenizer";
import { isConstantName } from "../c-like/context.ts";
import { isBeforeEquals, PARAMETER } from "../scripting/pieces.ts";
import { Char } from "../shared/char.ts";
import { BLANK, charSet, DIGITS, LETTERS, UPPER, WORD_START } from "../shared/char-set.ts";
import { BOOLEAN, CLASS_NAME, CONSTANT, FUNCTION, KEYWORD, type Kind } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

/** What may come next. */
// biome-ignore lint/suspicious/noConstEnum: it must be inlined, and never leaves the package
export const enum Expect {
  OPERAND,
  OPERATOR,
  MEMBER,
  TYPE,
  /** After `function` or `macro`. */
  FUNCTION_NAME,
  /** The start of an argument, which may be named. */
  ARGUMENT,
  PARAMETER,
}

interface Word {
  kind: Kind;
  next: Expect;
  /** For a word that is a keyword only in some places. */
  test?: (cursor: Cursor, end: number, expect: Expect) => boolean;
}

const before = (words: string[]): Word["test"] => {
  return (cursor, end) => words.some((word) => cursor.at(word, skip(cursor.codes, end, BLANK)));
};
const isInfix: Word["test"] = (_cursor, _end, expect) => expect === Expect.OPERATOR;
const isBeforeName: Word["test"] = ({ codes }, end, expect) => {
  const next = skip(codes, end, BLANK);
  if (expect === Expect.OPERATOR || !(WORD_START[codes[next]] || codes[next] === Char.AT)) return false;
  return codes[next] === Char.AT || WORDS.get(codes, next, skip(codes, next + 1, IN_NAME))?.kind !== KEYWORD;
};
const endsTypeKeyword: Word["test"] = (cursor) =>
  ["abstract ", "primitive "].some(
    (word) => cursor.position - word.length >= cursor.start && cursor.at(word, cursor.position - word.length),
  );

const WORDS: WordTable<Word> = new WordTable<Word>([
  [
    `begin break catch const continue do else elseif export finally for global if import let local quote return try
     using while`,
    { kind: KEYWORD, next: Expect.OPERAND },
  ],
  ["end", { kind: KEYWORD, next: Expect.OPERATOR }],
  ["function macro", { kind: KEYWORD, next: Expect.FUNCTION_NAME }],
  ["baremodule module struct", { kind: KEYWORD, next: Expect.TYPE }],
  ["abstract mutable primitive", { kind: KEYWORD, next: Expect.OPERAND, test: before(["type ", "struct "]) }],
  ["type", { kind: KEYWORD, next: Expect.TYPE, test: endsTypeKeyword }],
  ["isa where", { kind: KEYWORD, next: Expect.TYPE, test: isInfix }],
  ["as in", { kind: KEYWORD, next: Expect.OPERAND, test: isInfix }],
  ["outer public", { kind: KEYWORD, next: Expect.OPERAND, test: isBeforeName }],
  ["true false", { kind: BOOLEAN, next: Expect.OPERATOR }],
  [
    "nothing missing undef im pi Inf Inf16 Inf32 Inf64 NaN NaN16 NaN32 NaN64",
    { kind: CONSTANT, next: Expect.OPERATOR },
  ],
]);

const IN_NAME = charSet(`${LETTERS}${DIGITS}_`);
/** Mathematical signs are operators, but for the few that Julia takes for letters. */
const WIDE_OPERATOR = /(?![∂∅∆∇∎-∑∞∫-∳℘])[\p{Sm}\s←-⇿]/u;

export function isWideOperator({ text }: Cursor, position: number): boolean {
  return WIDE_OPERATOR.test(text[position]);
}

export function nameEnd(cursor: Cursor, start: number): number {
  const { codes } = cursor;
  for (let end = start; ; end++) {
    end = skip(codes, end, IN_NAME);
    const code = codes[end];
    const goesOn =
      code === Char.NON_ASCII
        ? !isWideOperator(cursor, end)
        : code === Char.EXCLAMATION && codes[end + 1] !== Char.EQUALS;
    if (!goesOn) return end;
  }
}

/** Takes the name up to `end`, and returns what may follow it. */
export function readName(cursor: Cursor, end: number, expect: Expect, isInBraces: boolean): Expect {
  const word = expect === Expect.MEMBER ? undefined : WORDS.get(cursor.codes, cursor.position, end);
  if (word && (!word.test || word.test(cursor, end, expect))) {
    cursor.take(word.kind, end);
    return word.next;
  }
  const found = kindOfName(cursor, end, expect, isInBraces);
  if (found) cursor.take(found, end);
  else cursor.position = end;
  const isQualifier = cursor.peek() === Char.DOT && (expect === Expect.TYPE || expect === Expect.FUNCTION_NAME);
  return isQualifier || (expect === Expect.FUNCTION_NAME && cursor.peek() === Char.OPEN_PAREN)
    ? expect
    : Expect.OPERATOR;
}

function kindOfName(
  { codes, position: start }: Cursor,
  end: number,
  expect: Expect,
  isInBraces: boolean,
): Kind | undefined {
  const next = codes[end];
  if (next === Char.OPEN_PAREN || (next === Char.DOT && codes[end + 1] === Char.OPEN_PAREN)) return FUNCTION;
  if (expect === Expect.TYPE || next === Char.OPEN_BRACE) return CLASS_NAME;
  if (expect === Expect.FUNCTION_NAME && next !== Char.DOT) return FUNCTION;
  if (expect === Expect.PARAMETER || (expect === Expect.ARGUMENT && isBeforeEquals(codes, end))) return PARAMETER;
  if (!UPPER[codes[start]]) return undefined;
  if (isInBraces) return CLASS_NAME;
  // Short capitals are matrices and sizes: `A`, `N`, `Ax`.
  if (end - start <= 2) return undefined;
  return isConstantName(codes, start, end) && next !== Char.DOT ? CONSTANT : CLASS_NAME;
}
