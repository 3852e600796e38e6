import type { Repl } from "./repls.ts";

type Syntax = Pick<Repl, "comment" | "endsBy">;

/** A string of any of these languages, a bracket, or what may begin a comment. */
const LEXEME = /"""|'''|"(?:\\.|[^"\\]){0,500}"|'(?:\\.|[^'\\]){0,500}'|[()[\]{}]|#(?!\{)|\/\/|--/g;
/** The rule under a table's head, or above it. */
const TABLE_RULE = /^ ?(?:[-+=─━┌╭│|][-+=─━┬┼┐╮| ]{3,}$|-\[ RECORD|\*{5,} \d+\. row)/;

/** Follows a statement line by line, far enough to tell whether a line without a prompt must still belong to it. */
export class Statement {
  private readonly repl: Syntax;
  private brackets = 0;
  private longQuote = "";
  /** The last line, without its comment. */
  private last = "";
  private hasBody = false;
  private isClientCommand: boolean | undefined;

  constructor(repl: Syntax) {
    this.repl = repl;
  }

  get hasOpenBracket(): boolean {
    return this.brackets > 0;
  }

  read(code: string): void {
    if (this.repl.endsBy === "semicolon")
      this.isClientCommand ??= /^\s*(?:[\\.]|$|(?:use|exit|quit|help|source|delimiter)\b)/i.test(code);
    let end = code.length;
    LEXEME.lastIndex = 0;
    for (let match = LEXEME.exec(code); match; match = LEXEME.exec(code)) {
      const { 0: lexeme, index } = match;
      if (this.longQuote) {
        if (lexeme.endsWith(this.longQuote)) this.longQuote = "";
      } else if (lexeme === this.repl.comment) {
        end = index;
        break;
      } else if (lexeme === '"""' || lexeme === "'''") this.longQuote = lexeme;
      else if ("([{".includes(lexeme)) this.brackets++;
      else if (")]}".includes(lexeme)) this.brackets = Math.max(0, this.brackets - 1);
    }
    this.last = code.slice(0, end).trimEnd();
    this.hasBody ||= this.brackets === 0 && /:$|\bdo(?: \|[^|]*\|)?$|^(?:def|class|module|function) /.test(this.last);
  }

  /** Whether a line with no prompt is more of the statement, and not its output. `next` is the line after that. */
  needs(text: string, next: string): boolean {
    if (this.repl.endsBy === "semicolon") {
      if (this.isClientCommand || !text.trim() || TABLE_RULE.test(text) || /^[- ]*-{3}[-+]*$/.test(next)) return false;
      return this.brackets > 0 || !/(?:;|\\[a-zA-Z]+)$/.test(this.last);
    }
    // A sample of a syntax error leaves its bracket open.
    if (/^ {0,2}(?:File "|Traceback |\w*Error\b|\*\* \(|Uncaught |ERROR:)/.test(text)) return false;
    if (this.longQuote || this.brackets > 0 || /(?:\\|\|>|%>%)$/.test(this.last)) return true;
    if (this.repl.endsBy === "indent") return this.last.startsWith("@") || (this.hasBody && /^\s+\S/.test(text));
    return /^\s*\|> /.test(text) || (this.hasBody && this.last !== "end" && /^\s+\S|^end\b/.test(text));
  }
}
