import { say } from "../say.ts";

/** A site may have any number of different warnings, so the memory of them is bounded. */
const MAX_REMEMBERED = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** Counts a run over a site, and tells of it: progress on a terminal, problems, and a summary. */
export class Report {
  pages = 0;
  changed = 0;
  blocks = 0;
  unnamed = 0;
  failed = 0;
  private repeats = 0;
  private readonly said = new Set<string>();
  private drawnAt = -Infinity;

  showProgress(): void {
    if (!process.stderr.isTTY || performance.now() - this.drawnAt < REDRAW_MS) return;
    this.drawnAt = performance.now();
    process.stderr.write(`${CLEAR_LINE}${counted(this.pages, "page")}, ${counted(this.blocks, "block")}…`);
  }

  /** To be called before anything else is written. */
  clearProgress(): void {
    if (this.drawnAt > -Infinity) process.stderr.write(CLEAR_LINE);
    this.drawnAt = -Infinity;
  }

  /** One unknown language can be on thousands of pages, so only its first place is named. */
  warn(place: () => string, message: string): void {
    if (this.said.has(message)) {
      this.repeats++;
      return;
    }
    if (this.said.size === MAX_REMEMBERED) this.said.clear();
    this.said.add(message);
    this.clearProgress();
    say(`warning: ${[place(), message].filter(Boolean).join(": ")}`);
  }

  fail({ message }: Error): void {
    this.failed++;
    this.clearProgress();
    say(message);
  }

  summary(dryRun: boolean): string {
    const [blocks, pages] = [counted(this.blocks, "block"), counted(this.pages, "page")];
    return [
      `${dryRun ? "Would render" : "Rendered"} ${blocks} in ${this.changed.toLocaleString("en")} of ${pages}.`,
      this.unnamed > 0 && `Left ${counted(this.unnamed, "block")} with no language; --language gives them one.`,
      this.repeats > 0 && `Left out ${counted(this.repeats, "repeated warning")}.`,
      this.failed > 0 && `Skipped ${counted(this.failed, "bad file")}.`,
    ]
      .filter(Boolean)
      .join(" ");
  }
}
