import { basename } from "node:path";
import type { Included } from "../included.ts";
import type { Analysis, Job } from "./analysis.ts";

const DIFF_HEADER = /^(?:@@|diff --git |index [\da-f]+\.\.|\+\+\+ |\\ No newline)/;
const FLAG = /^\s+(?=\/\/\s?@\w)/;
/** Notation that speaks of the lines near it, and so of another part of an included file. */
const LOCAL_NOTATION = /^\s*\/\/\s*(?:\^|---cut|@(?:annotate|log|warn|error|showEmit|include)\b)/;

/** A block's code as the compiler gets it: alone, or in the file that it came from. Its columns stay the block's. */
export class Sample {
  /** Of the block. */
  readonly lines: string[];
  readonly job: Job;
  /** For each line of the block, its offset in the compiler's text. */
  private readonly starts: number[];

  constructor(code: string, extension: string, isDiff: boolean, file: Included | undefined) {
    this.lines = code.replace(/^\ufeff|(?:\r\n?|\n)$/g, "").split(/\r\n?|\n/);
    const own = isDiff ? this.lines.map(newSideOf) : this.lines;
    const compiled = file?.lines.map((line) => (LOCAL_NOTATION.test(line) ? "//" : line)) ?? [];
    const rows = file?.rows ?? [...own.keys()];
    for (const [index, row] of rows.entries()) compiled[row] = own[index];

    const header = file && extension !== "vue" ? `// @filename: ${nameFor(file.path, extension)}\n` : "";
    let end = header.length;
    const rowStarts: number[] = [];
    for (const line of compiled) {
      rowStarts.push(end);
      end += line.length + 1;
    }
    this.starts = rows.map((row) => rowStarts[row]);
    const last = own.length - 1;
    const shown: Job["shown"] = [this.starts[0], this.starts[last] + own[last].length];
    this.job = { text: header + compiled.join("\n"), extension, path: file?.path, shown };
  }

  /** Both from 0. What lies between the block's lines counts as beyond the end of the one before. */
  positionOf(offset: number): { line: number; column: number } {
    const line = Math.max(
      this.starts.findLastIndex((start) => start <= offset),
      0,
    );
    return { line, column: offset - this.starts[line] };
  }

  /** Whether an offset lies in one of the block's lines, or at its end. */
  holds(offset: number): boolean {
    const { line, column } = this.positionOf(offset);
    return column >= 0 && column <= this.lines[line].length;
  }

  /** The indexes of the lines that are shown. */
  kept({ removals }: Analysis): number[] {
    return [...this.lines.keys()].filter(
      (line) => !removals.some(([from, to]) => from <= this.starts[line] && this.starts[line] < to),
    );
  }
}

/** Twoslash compiles only files with these endings. */
function nameFor(path: string, extension: string): string {
  return /\.[jt]sx?$/.test(path) ? basename(path) : `${basename(path)}.${extension}`;
}

/** Of a diff, only the new text is a program. A removed line becomes a comment, as twoslash drops blank ones before `^?`. */
function newSideOf(line: string): string {
  return line[0] === "-" || DIFF_HEADER.test(line) ? "//" : line.replace(/^\+/, " ").replace(FLAG, "");
}
