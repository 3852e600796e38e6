// What `RUN`, `CMD` and `ENTRYPOINT` hand to a shell.
import { Char } from "../shared/char.ts";
import { WHITE_SPACE } from "../shared/char-set.ts";
import { STRING } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { readHeredocs, readText } from "../shell/heredocs.ts";
import { readScript, scriptOf } from "../shell/lists.ts";
import type { Dialect, Heredoc, Script } from "../shell/script.ts";
import { POSIX } from "../shell/vocabulary.ts";

export const DOCKER: Dialect = { ...POSIX, isDocker: true };

/** `<<EOF` alone, or as the input of a shell: `bash -e <<EOF`, `<<EOF sh`. */
const RUNS_HEREDOC = /^(?:<<-? ?\S+\s*$|(?:<<-? ?\S+ +)?(?:[\w/]*\/)?(?:ba|a|da|z)?sh(?: +-\w+)*(?: +<<-? ?\S+)?\s*$)/;
const OTHER_INTERPRETER = /^#!(?!.*sh\b)/;
const SHEBANG_LENGTH = 80;

/** Whether a command is a JSON array, and not the shell's `[ -f a ]`. */
export function isExecForm(codes: Uint8Array, start: number): boolean {
  if (codes[start] !== Char.OPEN_BRACKET) return false;
  const first = skip(codes, start + 1, WHITE_SPACE);
  if (codes[first] !== Char.DOUBLE_QUOTE) return codes[first] === Char.BACKSLASH || codes[first] === Char.CLOSE_BRACKET;
  return first === start + 1 || codes[first + 1] !== Char.DOLLAR;
}

/** Reads the bodies of an instruction's heredocs. `command` is where its shell command began, if it has one. */
export function readBodies(outer: Script, command: number | undefined): void {
  const { cursor, heredocs } = outer;
  const isScript = command !== undefined && RUNS_HEREDOC.test(cursor.text.slice(command, cursor.position));
  readHeredocs({ ...scriptOf(cursor, POSIX), heredocs }, isScript ? readScriptBody : readText);
}

function readScriptBody(script: Script, heredoc: Heredoc, last: number): void {
  const { cursor } = script;
  if (OTHER_INTERPRETER.test(cursor.text.slice(cursor.position, cursor.position + SHEBANG_LENGTH))) {
    readText(script, heredoc, last);
    return;
  }
  cursor.within(last, () => readScript(script));
  if (last < cursor.end && heredoc.delimiter) cursor.take(STRING, last + heredoc.delimiter.length);
}
