import type { Cursor } from "@fenceline/tokenizer";
import type { Page } from "../markup/page.ts";

/** How often, on average, a character may be read in search of a closer. Real text needs about one. */
const FORESIGHT_PER_CHARACTER = 8;

/** How MDX departs from Markdown. */
export interface Flavour {
  /** Whether braces hold code, every tag is JSX, and indented text is no code. */
  readonly hasJsx: boolean;
  /** Reads a block that only this flavour has, if one begins at the cursor. */
  readonly readBlock: (prose: Prose) => boolean;
}

/** A Markdown document that is being read. */
export class Prose {
  readonly cursor: Cursor;
  readonly codes: Uint8Array;
  /** Reads the tags and expressions. */
  readonly page: Page;
  readonly flavour: Flavour;
  /** How many more characters may be read by looking ahead. It keeps the work linear. */
  foresight: number;
  /** Whether the line before belongs to a paragraph, which some blocks cannot interrupt. */
  isInParagraph = false;
  /** The latest line break that was found to end a paragraph, so that the line after it is read once. */
  paragraphEnd = -1;
  /** Where the text of the latest line begins, after its markers. */
  blockStart = 0;
  /** The column at which the content of each open list item begins. */
  readonly listColumns: number[] = [];

  constructor(page: Page, flavour: Flavour) {
    const { cursor } = page;
    this.cursor = cursor;
    this.codes = cursor.codes;
    this.page = page;
    this.flavour = flavour;
    this.foresight = FORESIGHT_PER_CHARACTER * (cursor.end - cursor.position);
  }
}
