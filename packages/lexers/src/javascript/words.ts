import { charSet, DIGITS, UPPER, UPPER_CASE } from "../shared/char-set.ts";
import { skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

/** What a word does in code. Those before `MODIFIER` are reserved; the others are names unless their place says not. */
// biome-ignore lint/suspicious/noConstEnum: it must be inlined, and never leaves the package
export const enum Word {
  BEFORE_STATEMENT,
  BEFORE_BODY,
  BEFORE_OPERAND,
  BEFORE_CONDITION,
  BEFORE_CLASS_NAME,
  IN,
  VALUE,
  BOOLEAN,
  DECLARATION,
  FUNCTION,
  CLASS,
  CATCH,
  CASE,
  DEFAULT,
  IMPORT,
  EXPORT,
  ENUM,
  MODIFIER,
  DECLARE,
  ASYNC,
  LET,
  USING,
  OF,
  AS,
  TYPE,
  INTERFACE,
  IMPLEMENTS,
  NAMESPACE,
  BEFORE_BRACE,
  FROM,
  NUMBER,
  BUILTIN,
  PRIMITIVE,
}

export const WORDS = new WordTable<Word>([
  ["break continue debugger", Word.BEFORE_STATEMENT],
  ["do else finally try", Word.BEFORE_BODY],
  ["await delete return throw typeof void yield", Word.BEFORE_OPERAND],
  ["for if switch while with", Word.BEFORE_CONDITION],
  ["extends new", Word.BEFORE_CLASS_NAME],
  ["in instanceof", Word.IN],
  ["null super this undefined", Word.VALUE],
  ["false true", Word.BOOLEAN],
  ["const var", Word.DECLARATION],
  ["function", Word.FUNCTION],
  ["class", Word.CLASS],
  ["catch", Word.CATCH],
  ["case", Word.CASE],
  ["default", Word.DEFAULT],
  ["import", Word.IMPORT],
  ["export", Word.EXPORT],
  ["enum", Word.ENUM],
  ["abstract accessor get override private protected public readonly set static", Word.MODIFIER],
  ["declare", Word.DECLARE],
  ["async", Word.ASYNC],
  ["let", Word.LET],
  ["using", Word.USING],
  ["of", Word.OF],
  ["as is satisfies", Word.AS],
  ["type", Word.TYPE],
  ["interface", Word.INTERFACE],
  ["implements", Word.IMPLEMENTS],
  ["module namespace", Word.NAMESPACE],
  ["assert global", Word.BEFORE_BRACE],
  ["from", Word.FROM],
  ["Infinity NaN", Word.NUMBER],
  ["Array Function Promise console", Word.BUILTIN],
  ["any boolean never number string symbol unknown", Word.PRIMITIVE],
]);

export const LONGEST_WORD = "instanceof".length;

const IN_CONSTANT = charSet(`${UPPER_CASE}${DIGITS}_`);

export function isConstant(codes: Uint8Array, start: number, end: number): boolean {
  return UPPER[codes[start]] !== 0 && skip(codes, start, IN_CONSTANT) === end;
}

export function isReserved(word: Word | undefined): boolean {
  return word !== undefined && word < Word.MODIFIER;
}
