// The one lexer of C's family. All that tells its languages apart is in their `Syntax`.
import { type Cursor, idleCursor, keepSpecimens, type Lexer } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { type CharSet, charSet, DIGIT, WORD } from "../shared/char-set.ts";
import { COMMENT, type Kind, NUMBER, PUNCTUATION } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import type { Definition } from "./definition.ts";
import { numberEnd } from "./numbers.ts";
import { isWideSpace } from "./spaces.ts";
import { Begins, Tables } from "./tables.ts";

const NO_STOPS = charSet("");

/** The syntax is built on first use, so that a language that is never shown costs nothing. */
export function cLike(syntax: () => Definition<Scan>, read = (scan: Scan): void => scan.run()): Lexer {
  let tables: Tables<Scan> | undefined;
  return (cursor) => {
    if (!tables) {
      tables = new Tables(syntax());
      keepSpecimens(new Scan(idleCursor(), tables));
    }
    read(new Scan(cursor, tables));
  };
}

export class Scan {
  readonly cursor: Cursor;
  readonly codes: Uint8Array;
  readonly tables: Tables<Scan>;
  /** Where the last word, sign or literal ended, or 0 before the first. Comments do not count. */
  previous = 0;
  /** Names a stretch in which some words mean more than elsewhere, such as a query in C#. Empty outside one. */
  clause = "";
  /** A string was never closed, so none after it will be: there is no need to search the rest of the text again. */
  hasUnclosedString = false;
  /** How many brackets are open. A fragment can take it below zero. */
  private depth = 0;
  private clauseDepth = 0;
  /** A bit for each open bracket, the innermost lowest: whether it is a parenthesis. */
  private parentheses = 0;

  constructor(cursor: Cursor, tables: Tables<Scan>) {
    this.cursor = cursor;
    this.codes = cursor.codes;
    this.tables = tables;
  }

  /** Reads to the end of the text, or to a sign among `stops` that is in no bracket opened since. */
  run(stops: CharSet = NO_STOPS): void {
    const { cursor, codes, tables } = this;
    const { begins, readers } = tables;
    const floor = this.depth;
    for (;;) {
      let start = cursor.position;
      let code = codes[start];
      while (begins[code] === Begins.SPACE) code = codes[++start];
      cursor.position = start;
      if (stops[code] !== 0 && this.depth <= floor) return;
      switch (begins[code]) {
        case Begins.END:
          return;
        case Begins.WORD:
          if (code === Char.NON_ASCII && isWideSpace(cursor)) {
            cursor.position++;
            continue;
          }
          this.readWord(start);
          break;
        case Begins.NUMBER:
          cursor.take(NUMBER, numberEnd(cursor, tables));
          break;
        case Begins.OPENER:
          if (!readers[code]?.(this, start + 1)) this.open();
          break;
        case Begins.CLOSER:
          this.close();
          break;
        case Begins.SEMICOLON:
          if (this.depth === this.clauseDepth) this.clause = "";
          cursor.take(PUNCTUATION, start + 1);
          break;
        case Begins.COMMA:
          cursor.take(PUNCTUATION, start + 1);
          break;
        case Begins.DOT:
          // A member's dot is the commonest sign of all.
          if (tables.dot !== undefined && begins[codes[start + 1]] === Begins.WORD) cursor.take(tables.dot, start + 1);
          else if (DIGIT[codes[start + 1]] && !this.touchesOperand()) cursor.take(NUMBER, numberEnd(cursor, tables));
          else tables.signs.read(cursor);
          break;
        // biome-ignore lint/suspicious/noFallthroughSwitchClause: what begins no comment is a sign
        case Begins.SIGN_OR_COMMENT: {
          const end = tables.commentEnd(codes, start);
          if (end > start) {
            cursor.take(COMMENT, end);
            continue;
          }
        }
        default:
          if (!readers[code]?.(this, start + 1)) tables.signs.read(cursor);
          else if (cursor.position === start) return;
      }
      this.previous = cursor.position;
    }
  }

  /** Takes the opening bracket at the cursor. */
  open(): void {
    this.depth++;
    this.parentheses = (this.parentheses << 1) | (this.cursor.peek() === Char.OPEN_PAREN ? 1 : 0);
    this.cursor.take(PUNCTUATION, this.cursor.position + 1);
  }

  close(): void {
    if (--this.depth < this.clauseDepth) this.clause = "";
    this.parentheses >>= 1;
    this.cursor.take(PUNCTUATION, this.cursor.position + 1);
  }

  /** Reads code within a token, up to one of `stops`. */
  nested(kind: Kind | undefined, stops: CharSet, clause = ""): void {
    const { cursor, depth, clause: outerClause, clauseDepth, parentheses } = this;
    if (!cursor.enter()) return;
    const token = kind && cursor.open(kind);
    this.previous = cursor.position;
    this.begin(clause);
    this.run(stops);
    if (token !== undefined) cursor.close(token);
    this.depth = depth;
    this.clause = outerClause;
    this.clauseDepth = clauseDepth;
    this.parentheses = parentheses;
    cursor.leave();
  }

  /** Reads code within a token, as if the text ended at `end`. */
  bounded(kind: Kind | undefined, end: number, clause = ""): void {
    this.cursor.within(end, () => this.nested(kind, NO_STOPS, clause));
  }

  /** Begins a clause, which lasts to the end of the statement or of the brackets around it. */
  begin(clause: string): void {
    this.clause = clause;
    this.clauseDepth = this.depth;
  }

  /** The last character of the previous token, or `END` if there is none. */
  before(back = 1): number {
    return this.previous - back < this.cursor.start ? Char.END : this.codes[this.previous - back];
  }

  /** Whether the word at the cursor follows a dot that is no part of `..`. */
  isMember(): boolean {
    return this.previous === this.cursor.position && this.before() === Char.DOT && this.before(2) !== Char.DOT;
  }

  /** Whether the innermost open bracket is a parenthesis. */
  isInParentheses(): boolean {
    return (this.parentheses & 1) !== 0;
  }

  nameEnd(from: number): number {
    return skip(this.codes, from, this.tables.nameCharacters);
  }

  readWord(start: number): void {
    const { cursor, codes, tables } = this;
    const end = skip(codes, start + 1, tables.nameCharacters);
    const rule = (this.isMember() ? tables.members : tables.words)?.get(codes, start, end);
    if (typeof rule === "object") cursor.take(rule, end);
    else if (!rule?.(this, end) && !tables.name(this, end)) cursor.position = end;
  }

  /** Tells the dot of `pair.0` from that of `.5`. */
  private touchesOperand(): boolean {
    const before = this.previous === this.cursor.position ? this.before() : Char.END;
    return WORD[before] !== 0 || before === Char.CLOSE_PAREN || before === Char.CLOSE_BRACKET;
  }
}
