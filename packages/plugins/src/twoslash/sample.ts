import type { Analysis } from "./analysis.ts";

const DIFF_HEADER = /^(?:@@|diff --git |index [\da-f]+\.\.|\+\+\+ |\\ No newline)/;
const FLAG = /^\s+(?=\/\/\s?@\w)/;

/** A block's code as the compiler gets it. Its lines and columns stay those of the block. */
export class Sample {
  readonly lines: string[];
  readonly text: string;
  /** The offset in `text` of each line. */
  private readonly starts: number[] = [];

  constructor(code: string, isDiff: boolean) {
    this.lines = code.replace(/^\ufeff|(?:\r\n?|\n)$/g, "").split(/\r\n?|\n/);
    const compiled = isDiff ? this.lines.map(newSideOf) : this.lines;
    this.text = compiled.join("\n");
    let offset = 0;
    for (const line of compiled) {
      this.starts.push(offset);
      offset += line.length + 1;
    }
  }

  /** Both from 0. */
  positionOf(offset: number): { line: number; column: number } {
    const line = Math.max(
      this.starts.findLastIndex((start) => start <= offset),
      0,
    );
    return { line, column: offset - this.starts[line] };
  }

  /** The indexes of the lines that are shown. */
  kept({ removals }: Analysis): number[] {
    return [...this.lines.keys()].filter(
      (line) => !removals.some(([from, to]) => from <= this.starts[line] && this.starts[line] < to),
    );
  }
}

/** Of a diff, only the new text is a program. A removed line becomes a comment, as twoslash drops blank ones before `^?`. */
function newSideOf(line: string): string {
  return line[0] === "-" || DIFF_HEADER.test(line) ? "//" : line.replace(/^\+/, " ").replace(FLAG, "");
}
