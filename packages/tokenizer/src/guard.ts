// Fuel is counted in machine steps, never in time, so that a text always gets the same tokens.
const BASE_FUEL = 6_000_000;
const FUEL_PER_CHARACTER = 200;
/** One search may use this share of the fuel, so that one bad line does not spoil the rest. */
const SEARCH_SHARE = 1 / 6;
/** The sum of squared lengths that may run natively with no check at all. */
const UNCHECKED_WORK = 60_000_000;

/** Bounds the work spent on one text. Searches by a regex draw on it in `guarded-search.ts`. */
export class Guard {
  /** Some text was left plain. */
  gaveUp = false;
  /** How deep tokens may nest, and the error to throw beyond that. */
  readonly maxDepth: number;
  readonly tooDeep: () => Error;
  readonly text: string;
  readonly searchFuel: number;
  fuel: number;
  private uncheckedWork = UNCHECKED_WORK;
  /** Of the positions that are sampled. */
  seed: number | undefined = undefined;

  constructor(text: string, maxDepth: number, tooDeep: () => Error) {
    this.text = text;
    this.maxDepth = maxDepth;
    this.tooDeep = tooDeep;
    this.fuel = BASE_FUEL + FUEL_PER_CHARACTER * text.length;
    this.searchFuel = Math.floor(this.fuel * SEARCH_SHARE);
  }

  get exhausted(): boolean {
    return this.fuel < 0;
  }

  /** Pays for one quick pass over text. Passes add up when a grammar keeps rereading. */
  read(length: number): void {
    this.fuel -= length >> 3;
  }

  /** Pays for other work that could add up. If there is no fuel for it, it must be left undone. */
  afford(steps: number): boolean {
    this.fuel -= steps;
    if (this.fuel < 0) this.gaveUp = true;
    return this.fuel >= 0;
  }

  /** Asks leave to search natively, with no check. */
  allowUnchecked(work: number): boolean {
    if (work > this.uncheckedWork) return false;
    this.uncheckedWork -= work;
    return true;
  }
}
