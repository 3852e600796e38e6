// What a reader is: it knows the markup of one generator, and nothing of any other.
import type { Element } from "domhandler";
import type { Heart } from "./heart.ts";

/** What a page says of the tools that made it. */
export interface Makers {
  /** From `<meta name="generator">`, in lower case. */
  generator: string;
  isMaterial: boolean;
  isMdBook: boolean;
}

/** A block as a generator wrote it. */
export interface Listing {
  /** The elements that go, from the outermost down to the one that holds the code. */
  layers: Element[];
  /** Stands before the outermost layer, and goes with it. */
  heading?: Element;
  title?: string;
  /** The language that the author named. */
  language?: string;
  /** The language that the generator gives a block that names none, by whether it has colours. */
  implied?(isColoured: boolean): string | undefined;
  /** What to change, so that the generator names the language. */
  advice?: string;
  /** The first line's number, where the numbers are not in the markup. */
  firstNumber?: number;
  /** Classes for our block, beside those that the layers hand down. */
  classes?: string[];
  /** The part that an element of the code plays. Nothing if the reader does not know the element. */
  roleOf(element: Element): Role | undefined;
  /** The generator's own classes on the layers. All others are the author's, and carry over. */
  ownClass: RegExp;
}

/** Reads the block around a heart, if its generator wrote it. */
export type Reader = (heart: Heart, makers: Makers) => Listing | undefined;

export type Role =
  /** Only its text counts. */
  | "text"
  /** Text with a colour. */
  | "token"
  /** A token that a script of the site looks for by its class. */
  | "hook"
  /** A table, whose white space is not code. */
  | "rows"
  /** One line, which may lack its line end. */
  | "line"
  | "break"
  /** One line's number, or a column of them. */
  | "numbers"
  | "highlight"
  /** A highlight if it holds whole lines, and otherwise a token. */
  | "tint"
  | "fold"
  /** `<mark>`, `<ins>` or `<del>`. */
  | "mark"
  | "link"
  /** The author's own `<em>` and its like. */
  | "emphasis"
  /** A number that refers to a list below the block. */
  | "callout"
  /** Neither it nor its text counts. */
  | "nothing";
