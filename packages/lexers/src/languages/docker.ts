// A Dockerfile. Each instruction's extent is found first, so that no mistake within it reaches the next.
import type { Cursor } from "@fenceline/tokenizer";
import { readArgument, readGap, readOptions } from "../docker/arguments.ts";
import { DOCKER, isExecForm, readBodies } from "../docker/commands.ts";
import { Char } from "../shared/char.ts";
import { BLANK, LETTER, WHITE_SPACE } from "../shared/char-set.ts";
import { COMMENT, KEYWORD, kind } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import { readScript, scriptOf } from "../shell/lists.ts";
import type { Script } from "../shell/script.ts";

/** What follows an instruction's name and options. */
type Takes = "words" | "files" | "image" | "command" | "instruction";

const INSTRUCTION = kind("instruction");
const INSTRUCTIONS = new WordTable<Takes>(
  [
    ["ARG ENV EXPOSE LABEL MAINTAINER SHELL STOPSIGNAL USER VOLUME WORKDIR NONE", "words"],
    ["ADD COPY", "files"],
    ["FROM", "image"],
    ["CMD ENTRYPOINT RUN", "command"],
    ["HEALTHCHECK ONBUILD", "instruction"],
  ],
  { ignoreCase: true },
);
const AS = new WordTable([["AS", true]], { ignoreCase: true });
const BACKTICK_DIRECTIVE = /^#\s*escape\s*=\s*`/i;

export default function docker(cursor: Cursor): void {
  const { codes } = cursor;
  let escaper = Char.BACKSLASH;
  for (let isFirst = true; ; ) {
    const start = skip(codes, cursor.position, WHITE_SPACE);
    cursor.position = start;
    if (codes[start] === Char.END) return;
    if (codes[start] === Char.HASH) {
      cursor.take(COMMENT, lineEnd(codes, start));
      if (isFirst && BACKTICK_DIRECTIVE.test(cursor.text.slice(start, cursor.position))) escaper = Char.BACKTICK;
    } else if (lookUp(cursor, INSTRUCTIONS)) {
      isFirst = false;
      readInstruction(cursor, escaper);
    } else cursor.position = lineEnd(codes, start);
  }
}

/** What the word at the position stands for, if it is whole. */
function lookUp<T>({ codes, position }: Cursor, table: WordTable<T>): T | undefined {
  const end = skip(codes, position, LETTER);
  const isWhole = WHITE_SPACE[codes[end]] || codes[end] === Char.END || codes[end] === Char.BACKSLASH;
  return end > position && isWhole ? table.get(codes, position, end) : undefined;
}

function instructionEnd(codes: Uint8Array, start: number, escaper: number): number {
  for (let line = start; ; ) {
    const end = lineEnd(codes, line);
    let last = end - 1;
    while (BLANK[codes[last]]) last--;
    if (codes[line] !== Char.HASH && codes[last] !== escaper) return end;
    line = skip(codes, end, WHITE_SPACE);
    if (codes[line] === Char.END) return end;
  }
}

function readInstruction(cursor: Cursor, escaper: number): void {
  const script = scriptOf(cursor, DOCKER);
  const token = cursor.open(INSTRUCTION);
  let command: number | undefined;
  cursor.within(instructionEnd(cursor.codes, cursor.position, escaper), () => {
    command = readParts(script, escaper);
  });
  if (script.heredocs.length > 0) readBodies(script, command);
  cursor.close(token);
}

/** Returns where the shell command began, if the instruction has one. */
function readParts(script: Script, escaper: number): number | undefined {
  const { cursor } = script;
  let takes: Takes = "instruction";
  while (takes === "instruction") {
    const found = lookUp(cursor, INSTRUCTIONS);
    takes = found ?? "words";
    if (found) readKeyword(cursor, escaper);
    readOptions(cursor, escaper);
  }
  const start = cursor.position;
  // A file that escapes with backticks is for Windows, whose shells are others.
  if (takes === "command" && escaper === Char.BACKSLASH && !isExecForm(cursor.codes, start)) {
    readScript(script);
    return start;
  }
  while (cursor.peek() !== Char.END) {
    if (takes === "image" && cursor.position > start && lookUp(cursor, AS)) readKeyword(cursor, escaper);
    else readArgument(script, escaper, takes === "files");
  }
  return undefined;
}

function readKeyword(cursor: Cursor, escaper: number): void {
  cursor.take(KEYWORD, skip(cursor.codes, cursor.position, LETTER));
  readGap(cursor, escaper);
}
