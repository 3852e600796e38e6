import type { Heart } from "../read/heart.ts";
import type { Listing, Makers } from "../read/reader.ts";
import { asciidoctor } from "./asciidoctor.ts";
import { chroma } from "./chroma.ts";
import { mdBook } from "./mdbook.ts";
import { pandoc } from "./pandoc.ts";
import { plain } from "./plain.ts";
import { pygments } from "./pygments.ts";
import { rouge } from "./rouge.ts";
import { zola } from "./zola.ts";

/** Several generators use the class `highlight`, so those with surer signs come first. */
const READERS = [asciidoctor, pandoc, chroma, pygments, rouge, zola, mdBook, plain];

/** The block around a heart, from the first reader that knows it for its generator's. */
export function listingAt(heart: Heart, makers: Makers): Listing | undefined {
  for (const read of READERS) {
    const listing = read(heart, makers);
    if (listing) return listing;
  }
  return undefined;
}
