// What only later text can tell. Nothing here moves the cursor or makes a token.
import { Char } from "../shared/char.ts";
import { BLANK, charSet, WHITE_SPACE } from "../shared/char-set.ts";
import { quotedEnd, skip } from "../shared/readers.ts";
import { commentEnd, NAME, NAME_START, type Script } from "./script.ts";

/** No real list of parameters or of type arguments is longer. */
const FURTHEST = 6000;
const NOT_FOUND = -1;
const NEVER_IN_TYPES = charSet("!%^~@\\");

/** Whether a whole word stands at a position. */
export function isWordAt({ cursor, codes }: Script, word: string, position: number): boolean {
  return cursor.at(word, position) && NAME[codes[position + word.length]] === 0;
}

export function isArrowAt(codes: Uint8Array, position: number): boolean {
  return codes[position] === Char.EQUALS && codes[position + 1] === Char.GREATER_THAN;
}

/** The next position that is in no comment and is not white space. */
function significant(script: Script, from: number): number {
  const { codes } = script;
  let position = skip(codes, from, WHITE_SPACE);
  while (codes[position] === Char.SLASH && script.foresight > 0) {
    const end = commentEnd(codes, position);
    if (end === position) break;
    script.foresight -= end - position;
    position = skip(codes, end, WHITE_SPACE);
  }
  return position;
}

/** The position after the bracket that closes this one. From a `<`, it gives up at anything that no type holds. */
function bracketsEnd(script: Script, opening: number): number {
  const { codes } = script;
  const isType = codes[opening] === Char.LESS_THAN;
  const limit = opening + Math.min(FURTHEST, script.foresight);
  let brackets = 0;
  let angles = 0;
  let position = opening;
  let isPossible = true;
  do {
    const code = codes[position++];
    switch (code) {
      case Char.OPEN_PAREN:
      case Char.OPEN_BRACKET:
      case Char.OPEN_BRACE:
        brackets++;
        break;
      case Char.CLOSE_PAREN:
      case Char.CLOSE_BRACKET:
      case Char.CLOSE_BRACE:
        isPossible = --brackets >= 0;
        break;
      case Char.LESS_THAN:
        if (isType) angles++;
        break;
      case Char.GREATER_THAN:
        if (isType && codes[position - 2] !== Char.EQUALS) angles--;
        break;
      case Char.DOUBLE_QUOTE:
      case Char.SINGLE_QUOTE:
      case Char.BACKTICK:
        position = quotedEnd(codes, position - 1);
        break;
      case Char.SLASH: {
        const end = commentEnd(codes, position - 1);
        if (end > position) position = end;
        else isPossible = !isType;
        break;
      }
      case Char.AMPERSAND:
      case Char.PIPE:
      case Char.EQUALS:
        isPossible = !isType || codes[position] !== code;
        break;
      case Char.SEMICOLON:
      case Char.PLUS:
      case Char.STAR:
        isPossible = brackets > 0;
        break;
      default:
        isPossible = code !== Char.END && !(isType && NEVER_IN_TYPES[code]);
    }
  } while (isPossible && (brackets > 0 || angles > 0) && position < limit);
  script.foresight -= position - opening;
  return isPossible && brackets === 0 && angles === 0 ? position : NOT_FOUND;
}

/** The code that follows type arguments on their line, or nothing if this `<` can only compare. */
export function codeAfterTypeArguments(script: Script, opening: number): number | undefined {
  const { codes } = script;
  if (codes[opening + 1] === Char.EQUALS || script.foresight <= 0) return undefined;
  const end = bracketsEnd(script, opening);
  return end === NOT_FOUND ? undefined : codes[skip(codes, end, BLANK)];
}

/** What the start of a parenthesis tells. `bare` is `()` or `(...`: parameters, unless something is being called. */
type Beginning = "typed" | "bare" | "binding" | "other";

export function beginningOf(script: Script, opening: number): Beginning {
  const { codes } = script;
  const first = significant(script, opening + 1);
  const code = codes[first];
  if (code === Char.CLOSE_PAREN || (code === Char.DOT && codes[first + 1] === Char.DOT)) return "bare";
  let end = NOT_FOUND;
  if (NAME_START[code]) end = skip(codes, first + 1, NAME);
  else if ((code === Char.OPEN_BRACE || code === Char.OPEN_BRACKET) && script.foresight > 0) {
    end = bracketsEnd(script, first);
  }
  if (end === NOT_FOUND) return "other";
  const next = significant(script, end);
  switch (codes[next]) {
    case Char.COLON:
      return "typed";
    case Char.QUESTION: {
      const after = codes[next + 1];
      return after === Char.COLON || after === Char.COMMA || after === Char.CLOSE_PAREN ? "typed" : "other";
    }
    case Char.EQUALS:
      return codes[next + 1] === Char.EQUALS || codes[next + 1] === Char.GREATER_THAN ? "other" : "binding";
    case Char.COMMA:
    case Char.CLOSE_PAREN:
      return "binding";
    default:
      return "other";
  }
}

function afterParentheses(script: Script, opening: number): number {
  const end = script.foresight > 0 ? bracketsEnd(script, opening) : NOT_FOUND;
  return end === NOT_FOUND ? opening : skip(script.codes, end, WHITE_SPACE);
}

/** Whether a parenthesis, where an operand may stand, holds the parameters of an arrow function. */
export function opensArrow(script: Script, opening: number): boolean {
  const beginning = beginningOf(script, opening);
  if (beginning !== "binding") return beginning !== "other";
  const next = afterParentheses(script, opening);
  // In `a ? (b) : c` the colon begins no return type.
  if (script.codes[next] === Char.COLON) return script.frame.conditionals === 0 && !script.frame.isInCase;
  return isArrowAt(script.codes, next);
}

/** Whether the parenthesis after a name holds a method's parameters, and not a call's arguments. */
export function opensSignature(script: Script, opening: number): boolean {
  const beginning = beginningOf(script, opening);
  if (beginning === "typed" || beginning === "other") return beginning === "typed";
  const next = afterParentheses(script, opening);
  const code = script.codes[next];
  return code === Char.COLON || (code === Char.OPEN_BRACE && script.codes[next - 1] !== Char.LINE_FEED);
}

/** Whether the value after a `=` or `:` is a function. */
export function isFunctionAfter(script: Script, sign: number): boolean {
  const { codes } = script;
  let start = skip(codes, sign + 1, WHITE_SPACE);
  if (codes[start] === Char.LOWER_A && isWordAt(script, "async", start)) {
    start = skip(codes, start + "async".length, BLANK);
  }
  const code = codes[start];
  if (code === Char.OPEN_PAREN) return opensArrow(script, start);
  if (code === Char.LESS_THAN)
    return script.dialect.isTyped && codeAfterTypeArguments(script, start) === Char.OPEN_PAREN;
  if (NAME_START[code] === 0) return false;
  if (code === Char.LOWER_F && isWordAt(script, "function", start)) return true;
  return isArrowAt(codes, skip(codes, skip(codes, start + 1, NAME), BLANK));
}
