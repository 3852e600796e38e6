import { type Cursor, idleCursor, keepSpecimens } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { BLANK, LINE_BREAK } from "../shared/char-set.ts";
import { WordTable } from "../shared/words.ts";
import type { Expected, Word } from "./words.ts";

/** With `any`, each conflict between the others is judged from the text. */
export type Dialect = "any" | "mysql" | "postgresql" | "sqlite" | "tsql";

/** What is known at a place in some SQL. */
export class Script {
  readonly cursor: Cursor;
  readonly codes: Uint8Array;
  readonly dialect: Dialect;
  expected: Expected = "keyword";
  /** The previous token, if it was a keyword. */
  keyword: Word | undefined = undefined;
  /** Where the previous token ended. Comments do not count. */
  previous = 0;
  /** Whether the last firm keyword was in capitals, and the last name. Authors use case to tell them apart. */
  hasUpperKeywords = false;
  hasUpperNames = false;
  /** The text has shown that double quotes hold names in it, or that it is MySQL, where they hold strings. */
  doubleQuoted: "name" | "string" | undefined;
  /** Whether backslashes were judged to escape quotes, and up to where that holds. */
  hasEscapes = false;
  backslashesJudgedTo = 0;
  /** What MySQL's `DELIMITER` has made the end of a statement. */
  delimiter = "";
  /** This is in a list of values, as after `VALUES` or `IN`. */
  isInValues = false;
  /** The statement says `FROM stdin`, so rows of data follow it. */
  hasData = false;
  /** The statement says that a function's body is not SQL. */
  hasForeignBody = false;
  /** The statement is a `GRANT` or a `REVOKE`, where `public` is no schema. */
  isGrant = false;
  /** The statement is a `CREATE`, and has yet to name what it makes. */
  isCreating = false;
  /** The last string holds a tag of dbt's. */
  hasTemplateInString = false;
  /** Each of these searches once met the end of the text, and need not be made again. */
  lacksDataEnd = false;
  hasUnclosedString = false;
  hasUnbalancedComment = false;
  /** How many function bodies this is within. */
  bodies = 0;

  constructor(cursor: Cursor, dialect: Dialect) {
    this.cursor = cursor;
    this.codes = cursor.codes;
    this.dialect = dialect;
    this.doubleQuoted = dialect === "any" ? undefined : dialect === "mysql" ? "string" : "name";
  }

  /** The last character of the previous token, or `END` if there is none. */
  before(): number {
    return this.previous > this.cursor.start ? this.codes[this.previous - 1] : Char.END;
  }

  /** Whether the previous token is one of some keywords. */
  follows(keywords: ReadonlySet<string>): boolean {
    return this.keyword !== undefined && keywords.has(this.keyword.name);
  }

  /** Notes that a token other than a keyword has been read. */
  passed(expected: Expected): void {
    this.expected = expected;
    this.keyword = undefined;
    this.previous = this.cursor.position;
  }

  /** After a name a keyword is likely, unless a dot carries the name on. */
  passedName(): void {
    this.passed(this.cursor.peek() === Char.DOT ? this.expected : "keyword");
  }

  /** Whether the cursor touches a name, a literal or a closing bracket. */
  touchesOperand(): boolean {
    return this.previous === this.cursor.position && this.before() !== Char.END && this.expected === "keyword";
  }

  startsLine(): boolean {
    const { codes, cursor } = this;
    let position = cursor.position;
    while (position > cursor.start && BLANK[codes[position - 1]]) position--;
    return position === cursor.start || LINE_BREAK[codes[position - 1]] !== 0;
  }
}

/** Some words in any case. */
export function wordSet(words: string): WordTable<true> {
  return new WordTable([[words, true]], { ignoreCase: true });
}

keepSpecimens(new Script(idleCursor(), "any"));
