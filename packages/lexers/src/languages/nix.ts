// The Nix language, with the pipe operators of 2.24.
import { type Cursor, idleCursor, keepSpecimens } from "@fenceline/tokenizer";
import { IN_SEGMENT, readIndentedString, readPathOrUri, readSearchPath, readString } from "../nix/literals.ts";
import { attributePathEnd, IN_NAME, isApplied, isBound, NAME_START, WORDS } from "../nix/names.ts";
import { numberEnd, PARAMETER, signReader } from "../scripting/pieces.ts";
import { Source } from "../scripting/source.ts";
import { NONE, readBracketed } from "../scripting/strings.ts";
import { Char } from "../shared/char.ts";
import { charSet, DIGIT, DIGITS, WHITE_SPACE } from "../shared/char-set.ts";
import { COMMENT, FUNCTION, KEYWORD, type Kind, kind, NUMBER, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";
import { lineEnd, past, skip } from "../shared/readers.ts";

const ATTRIBUTE = kind("attr-name");
const readSign = signReader([
  ["+ - * / ++ // ! && || -> < > <= >= == != = ? @ ... |> <|", OPERATOR],
  [". , :", PUNCTUATION],
]);
const BEGINS_LITERAL = charSet(`"'$<~/.+-${DIGITS}`);
/** After a name, only these can show it to be the start of a path or a URI. */
const PATH_GOES_ON = charSet("/.+:");
const AFTER_FORMAL = charSet(",?}");

class Expression extends Source {
  /** No path begins before this. A run such as `a.b.c` is searched for a slash only once. */
  private noPathBefore = 0;
  /** The end of the latest attribute path, and whether a value is bound to it. */
  private pathEnd = 0;
  private isPathBound = false;
  /** How many interpolations are open, here and around that path. */
  private interpolations = 0;
  private pathInterpolations = 0;

  readCode(closer: number): void {
    const { cursor, codes } = this;
    let depth = 0;
    // A bit for each open bracket, the innermost lowest: set for a list, whose items are not applied to each other.
    let lists = 0;
    let inheritDepth = NONE;
    let isAfterOperand = false;
    /** The first character of the last token. */
    let previous: number = Char.END;
    for (;;) {
      const start = skip(codes, cursor.position, WHITE_SPACE);
      const code = codes[start];
      cursor.position = start;
      if (code === Char.END || (code === closer && depth <= 0)) return;
      if (code === Char.HASH || (code === Char.SLASH && codes[start + 1] === Char.STAR)) {
        cursor.take(COMMENT, code === Char.HASH ? lineEnd(codes, start) : past(codes, start + 2, "*/"));
        continue;
      }
      const end = NAME_START[code] ? skip(codes, start + 1, IN_NAME) : start;
      const mayBeLiteral = end > start ? PATH_GOES_ON[codes[end]] : BEGINS_LITERAL[code];
      if (mayBeLiteral && this.readLiteral(code)) isAfterOperand = true;
      else if (end > start) {
        const mayBeApplied: boolean = !isAfterOperand && (lists & 1) === 0;
        const found: Kind | undefined =
          inheritDepth === depth ? ATTRIBUTE : this.kindOfName(end, previous, mayBeApplied);
        if (found === KEYWORD && cursor.at("inherit")) inheritDepth = depth;
        if (found) cursor.take(found, end);
        else cursor.position = end;
        if (codes[end] !== Char.DOT) isAfterOperand = found !== KEYWORD;
      } else if (code === Char.OPEN_PAREN || code === Char.OPEN_BRACKET || code === Char.OPEN_BRACE) {
        depth++;
        lists = (lists << 1) | (code === Char.OPEN_BRACKET ? 1 : 0);
        isAfterOperand = false;
        cursor.take(PUNCTUATION, start + 1);
      } else if (code === Char.CLOSE_PAREN || code === Char.CLOSE_BRACKET || code === Char.CLOSE_BRACE) {
        if (--depth < inheritDepth) inheritDepth = NONE;
        lists >>>= 1;
        isAfterOperand = true;
        cursor.take(PUNCTUATION, start + 1);
      } else if (code === Char.SEMICOLON) {
        inheritDepth = NONE;
        isAfterOperand = false;
        cursor.take(PUNCTUATION, start + 1);
      } else {
        readSign(cursor);
        if (code !== Char.DOT) isAfterOperand = false;
      }
      previous = code === Char.DOT && cursor.position > start + 1 ? Char.END : code;
    }
  }

  readInterpolation(): boolean {
    // `$${` is text.
    if (this.cursor.at("$$")) {
      this.cursor.position += 2;
      return true;
    }
    this.interpolations++;
    const isRead = readBracketed(this, Char.OPEN_BRACE);
    this.interpolations--;
    return isRead;
  }

  private readLiteral(code: number): boolean {
    const { cursor, codes } = this;
    const start = cursor.position;
    if (IN_SEGMENT[code] && start >= this.noPathBefore) {
      const end = skip(codes, start, IN_SEGMENT);
      if (readPathOrUri(this, end)) return true;
      this.noPathBefore = end;
    }
    if (DIGIT[code]) cursor.take(NUMBER, numberEnd(codes, start));
    else if (code === Char.DOUBLE_QUOTE) readString(this);
    else if (code === Char.SINGLE_QUOTE && codes[start + 1] === code) readIndentedString(this);
    else if (code === Char.DOLLAR) return this.readInterpolation();
    else if (code === Char.LESS_THAN) return readSearchPath(this);
    else if (code === Char.TILDE) return readPathOrUri(this, start + 1);
    else return code === Char.SLASH && readPathOrUri(this, start);
    return true;
  }

  /** Nothing for a plain variable or attribute. */
  private kindOfName(end: number, previous: number, mayBeApplied: boolean): Kind | undefined {
    const { cursor, codes } = this;
    const start = cursor.position;
    const word = previous === Char.DOT ? undefined : WORDS.get(codes, start, end);
    if (word === KEYWORD && !isBound(codes, end)) return word;
    if (start >= this.pathEnd) {
      this.pathEnd = codes[end] === Char.DOT ? attributePathEnd(cursor, end + 1) : end;
      this.isPathBound = isBound(codes, this.pathEnd);
      this.pathInterpolations = this.interpolations;
    }
    // Code within a computed part of the path is no part of it.
    if (this.isPathBound && this.interpolations === this.pathInterpolations) return ATTRIBUTE;
    const next = codes[skip(codes, end, WHITE_SPACE)];
    const mayBeFormal = previous === Char.OPEN_BRACE || previous === Char.COMMA;
    if (next === Char.COLON || next === Char.AT || previous === Char.AT || (mayBeFormal && AFTER_FORMAL[next])) {
      return PARAMETER;
    }
    return word ?? (mayBeApplied && isApplied(cursor, end) ? FUNCTION : undefined);
  }
}

export default function nix(cursor: Cursor): void {
  new Expression(cursor).readCode(NONE);
}

keepSpecimens(new Expression(idleCursor()));
