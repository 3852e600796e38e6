// What matters outside quotes: an escape, a comment, a here-string, a heredoc's opening, a word, or one sign.
const LEXEME =
  /\\.?|\$'|#|<<<|<<-?\s*(?:"([^"]*)"|'([^']*)'|\\?([a-z_][\w-]*))|[^\s\\'"`;&|()<$][^\s\\'"`;&|()<]*|&&|\$\{?#?|\S/iy;
const CLOSING_QUOTES: Record<string, RegExp> = { "'": /'/g, "$'": /\\.|'/g, '"': /\\.|"/g, "`": /\\.|`/g };
const BLOCK_OPENERS = /^(?:if|for|while|until|case|select|\{)$/;
const BLOCK_CLOSERS = /^(?:fi|done|esac|\})$/;
/** Most commands open nothing. */
const ONLY_WORDS = /^(?! *(?:if|for|while|until|case|select|then|elif|else|do|time)\b)[\w ./@=:,+~-]*$/;
const BEFORE_COMMAND = /^(?:[;&|(){!]|&&|if|then|elif|else|while|until|do|time)$/;

/** Follows shell source line by line, far enough to tell where each command ends. */
export class CommandReader {
  /** Delimiters of the heredocs still to end, the next one last. */
  private heredocs: string[] = [];
  private quote = "";
  private parentheses = 0;
  private blocks = 0;
  /** The last lexeme: a command goes on after a backslash or an operator. */
  private last = "";

  get inHeredoc(): boolean {
    return this.heredocs.length > 0;
  }

  /** The next line belongs to the same command. */
  get continues(): boolean {
    return (
      this.inHeredoc || this.quote !== "" || this.parentheses + this.blocks > 0 || /^(?:\\|\||&&)$/.test(this.last)
    );
  }

  read(line: string): void {
    if (this.inHeredoc) {
      if (line.trim() === this.heredocs.at(-1)) this.heredocs.pop();
      return;
    }
    if (!this.continues && ONLY_WORDS.test(line)) return;
    let atCommand = this.last !== "\\" && !this.quote;
    if (this.last === "\\") this.last = "";
    const opened: string[] = [];
    for (let position = this.skipQuoted(line, 0); position < line.length; position = this.skipQuoted(line, position)) {
      LEXEME.lastIndex = position;
      const match = LEXEME.exec(line);
      const lexeme = match?.[0] ?? "";
      // Only at the start of a word does `#` open a comment.
      if (lexeme === "#" && /[\s;&|(]/.test(line[position - 1] ?? " ")) break;
      position += lexeme.length || 1;
      if (!match) continue;

      const delimiter = match[1] ?? match[2] ?? match[3];
      // Within `$(( … ))`, `<<` is a shift.
      if (delimiter !== undefined && this.parentheses < 2) opened.push(delimiter);
      else if (Object.hasOwn(CLOSING_QUOTES, lexeme)) this.quote = lexeme;
      else if (lexeme === "(") this.parentheses++;
      else if (lexeme === ")") this.parentheses = Math.max(0, this.parentheses - 1);
      else if (atCommand && BLOCK_OPENERS.test(lexeme)) this.blocks++;
      else if (atCommand && BLOCK_CLOSERS.test(lexeme)) this.blocks = Math.max(0, this.blocks - 1);
      atCommand = BEFORE_COMMAND.test(lexeme);
      // A space after a final backslash cannot be seen, and is never meant.
      this.last = lexeme === "\\ " && !line.slice(position).trim() ? "\\" : lexeme;
    }
    this.heredocs = opened.reverse();
  }

  private skipQuoted(line: string, from: number): number {
    if (!this.quote) return from;
    const closing = CLOSING_QUOTES[this.quote];
    closing.lastIndex = from;
    for (let match = closing.exec(line); match; match = closing.exec(line)) {
      if (match[0].length > 1) continue;
      this.quote = "";
      return closing.lastIndex;
    }
    return line.length;
  }
}
