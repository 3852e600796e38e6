import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { BEYOND_ASCII, charSet, DIGITS, LETTERS } from "../shared/char-set.ts";
import { COMMENT, CONSTANT, type Kind, PUNCTUATION } from "../shared/kinds.ts";
import { lineEnd, past } from "../shared/readers.ts";
import { Frame } from "./frame.ts";
import { Expect, PROGRAM, type Scope } from "./scopes.ts";
import { isConstant } from "./words.ts";

/** A backslash begins an escape, as in `\u0275`. */
export const NAME_START = charSet(`${LETTERS}_$#\\${BEYOND_ASCII}`);
export const NAME = charSet(`${LETTERS}${DIGITS}_$\\${BEYOND_ASCII}`);

const NO_BREAK_SPACE = 0xa0;
const BYTE_ORDER_MARK = 0xfeff;
/** How often, on average, a character may be read by looking ahead. Real code needs less than one. */
const FORESIGHT_PER_CHARACTER = 6;

/** Types and JSX are read in every dialect, as fences mix them freely. A dialect settles what is ambiguous. */
export interface Dialect {
  readonly isTyped: boolean;
  /** Whether `<T>value` is a type assertion, unless it is plainly an element. */
  readonly hasAssertions: boolean;
  /** Reads an element and all that it holds, from its `<`. */
  readonly readElement: (script: Script) => void;
  /** Has the first look at each word. Returns whether it took it. */
  readonly readWord: ((script: Script, end: number) => boolean) | undefined;
}

/** What a parser would know at the cursor. */
export class Script {
  readonly cursor: Cursor;
  readonly codes: Uint8Array;
  readonly dialect: Dialect;
  expect = Expect.STATEMENT;
  frame = new Frame(PROGRAM, undefined);
  /** Whether there has been a `case`, so that `default:` is no key. */
  hasCases = false;
  /** Within a `class-name` token, where the names of types need none of their own. */
  isInClassName = false;
  /** Where the latest token stands that was the first on its line. */
  firstOnLine = -1;
  /** How many more characters may be read by looking ahead. It keeps the work linear. */
  foresight: number;
  /** A line with an unclosed regex is not searched for another. */
  noRegexBefore = 0;
  /** The hashed names of all closing tags, once an element has needed them. */
  closingTags: Set<number> | undefined = undefined;
  private readonly readCode: (script: Script) => void;

  /** `readCode` reads up to the scope's closer. It is passed in because the readers that it calls recurse through it. */
  constructor(cursor: Cursor, dialect: Dialect, readCode: (script: Script) => void) {
    this.cursor = cursor;
    this.codes = cursor.codes;
    this.dialect = dialect;
    this.readCode = readCode;
    this.foresight = FORESIGHT_PER_CHARACTER * (cursor.end - cursor.position);
  }

  /** Takes comments and passes white space. Returns the code that follows. */
  skipTrivia(): number {
    const { cursor, codes } = this;
    let position = cursor.position;
    let isFirst = false;
    for (;;) {
      const code = codes[position];
      if (code === Char.SPACE) position++;
      else if (code < Char.SPACE && code !== Char.END) {
        if (code !== Char.TAB) isFirst = true;
        position++;
      } else {
        const end = code === Char.SLASH || code === Char.NON_ASCII ? this.rareTriviaEnd(position) : position;
        if (end === position) {
          if (isFirst) this.firstOnLine = position;
          cursor.position = position;
          return code;
        }
        position = end;
      }
    }
  }

  get scope(): Scope {
    return this.frame.scope;
  }

  get isFirstOnLine(): boolean {
    return this.cursor.position === this.firstOnLine;
  }

  take(kind: Kind, end: number, next: Expect): void {
    const { cursor } = this;
    cursor.tokens.add(kind, cursor.position, end);
    cursor.position = end;
    this.expect = next;
  }

  /** Takes a name with this kind; with none, as a constant or as plain text. */
  takeName(end: number, given?: Kind): void {
    const { cursor } = this;
    const start = cursor.position;
    if (given) cursor.tokens.add(given, start, end);
    else if (isConstant(this.codes, start, end)) cursor.tokens.add(CONSTANT, start, end);
    cursor.position = end;
  }

  /** Begins the next statement, member or element. */
  beginItem(): void {
    this.expect = this.scope.first;
    this.frame.endItem();
  }

  /** Reads code up to, but not including, what closes a scope. */
  read(inner: Scope, bindingKind?: Kind): void {
    if (!this.cursor.enter()) return;
    const outer = this.frame;
    this.frame = new Frame(inner, bindingKind);
    this.expect = inner.first;
    this.readCode(this);
    this.frame = outer;
    this.cursor.leave();
  }

  /** Reads a pair of brackets and what they hold. */
  readBrackets(inner: Scope, next: Expect, bindingKind?: Kind): void {
    const { cursor } = this;
    cursor.take(PUNCTUATION, cursor.position + 1);
    this.read(inner, bindingKind);
    const code = this.codes[cursor.position];
    const isClosed =
      inner.closer === "brace" ? code === Char.CLOSE_BRACE : code === Char.CLOSE_PAREN || code === Char.CLOSE_BRACKET;
    if (isClosed) cursor.take(PUNCTUATION, cursor.position + 1);
    this.expect = next;
  }

  private rareTriviaEnd(start: number): number {
    const { cursor, codes } = this;
    if (codes[start] === Char.NON_ASCII) {
      const unit = cursor.text.charCodeAt(start);
      return unit === NO_BREAK_SPACE || unit === BYTE_ORDER_MARK ? start + 1 : start;
    }
    const end = commentEnd(codes, start);
    if (end > start) cursor.tokens.add(COMMENT, start, end);
    return end;
  }
}

/** The end of the comment that a slash begins; the slash's own position if it begins none. */
export function commentEnd(codes: Uint8Array, slash: number): number {
  if (codes[slash + 1] === Char.SLASH) return lineEnd(codes, slash);
  return codes[slash + 1] === Char.STAR ? past(codes, slash + 2, "*/") : slash;
}
