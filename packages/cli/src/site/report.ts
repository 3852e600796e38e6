import { printable, say } from "../say.ts";
import { CAUSES, type Left } from "./left.ts";

/** A site may have any number of different warnings, so the memory of them is bounded. */
const MAX_REMEMBERED = 1000;
const MAX_DETAILS = 5;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** Counts a run over a site, and tells of it: progress on a terminal, problems, and a summary. */
export class Report {
  pages = 0;
  changed = 0;
  blocks = 0;
  failed = 0;
  private repeats = 0;
  private readonly said = new Set<string>();
  private readonly left = new Map<Left["cause"], { count: number; first: string; details: Set<string> }>();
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

  leave({ cause, detail }: Left, place: () => string): void {
    const tally = this.left.get(cause) ?? { count: 0, first: place(), details: new Set() };
    this.left.set(cause, tally);
    tally.count++;
    if (detail && !tally.details.has(detail)) tally.details.add(tally.details.size < MAX_DETAILS ? detail : "…");
  }

  fail({ message }: Error): void {
    this.failed++;
    this.clearProgress();
    say(message);
  }

  summary(dryRun: boolean): string {
    const [blocks, pages] = [counted(this.blocks, "block"), counted(this.pages, "page")];
    const totals = [
      `${dryRun ? "Would render" : "Rendered"} ${blocks} in ${this.changed.toLocaleString("en")} of ${pages}.`,
      this.repeats > 0 && `Left out ${counted(this.repeats, "repeated warning")}.`,
      this.failed > 0 && `Skipped ${counted(this.failed, "bad file")}.`,
    ];
    const causes = [...this.left]
      .sort(([, a], [, b]) => b.count - a.count)
      .map(([cause, { count, first, details }]) => {
        const why = CAUSES[cause]([...details].join(", "));
        return printable(`Left ${counted(count, "block")} ${why}. First: ${first}`);
      });
    return [totals.filter(Boolean).join(" "), ...causes].join("\n");
  }
}
