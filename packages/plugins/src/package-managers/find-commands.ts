// Finds npm and npx commands in shell text, and splits them into words.

export interface Word {
  /** What stands before it, which may hold a backslash and a line end. */
  space: string;
  /** As typed, with its quotes. */
  text: string;
}

const QUOTED = /"(?:\\.|[^"\\\n]){0,2000}"|'[^'\n]{0,2000}'/.source;
const COMMENT = /(?<!\S)#.*/.source;
/** Up to a comment, a redirection or the next command. A backslash takes in the next line. */
const ARGUMENTS = `(?:${QUOTED}|${/\\\r?\n|\\.|(?![ \t](?:#|\d?>))[^\r\n;&|)]/.source})*`;
const PIECES = new RegExp(`${QUOTED}|${COMMENT}|(?<![^\\s;&|(])(np[mx] ${ARGUMENTS})`, "g");
/** What may stand before a command: a prompt or an operator, then `sudo` or variables that are not npm's own. */
const BEFORE_COMMAND = /(?:^|[;&|(]|[$%>❯➜λ] )\s*(?:(?:sudo|(?!npm_config_)\w+=\S*) +)*$/i;
const MAX_BEFORE = 300;
/** A placeholder such as `<your app>` is one word. */
const WORD = new RegExp(`((?:\\s|\\\\\\r?\\n)*)((?:${QUOTED}|<[\\w -]{1,80}>|\\\\.|[^\\s\\\\])+)`, "gy");

/** Replaces each command for which `replace` returns something. All else stays as it is. */
export function replaceCommands(code: string, replace: (words: Word[]) => string | undefined): string {
  return code.replace(PIECES, (piece, command: string | undefined, offset: number) => {
    const before = code.slice(Math.max(offset - MAX_BEFORE, 0), offset);
    const lineStart = before.lastIndexOf("\n") + 1;
    const isArgument =
      /[^&|;\s]\s*\\\r?\n$/.test(before.slice(0, lineStart)) && !/[;&|(]/.test(before.slice(lineStart));
    if (!command || isArgument || !BEFORE_COMMAND.test(before.slice(lineStart))) return piece;
    const words = Array.from(command.matchAll(WORD), ([, space, text]) => ({ space, text }));
    const replaced = replace(words);
    return replaced === undefined ? piece : replaced + command.slice(typed(words).length);
  });
}

export function typed(words: Word[]): string {
  return words.map(({ space, text }) => space + text).join("");
}

export function unquoted(text: string): string {
  return text.replace(/^(["'])(.*)\1$/, "$2");
}
