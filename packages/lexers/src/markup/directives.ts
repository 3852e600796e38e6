// The attribute names of component languages: `v-on:click.stop`, `bind:value`, `client:load`.
import { Char } from "../shared/char.ts";
import type { CharSet } from "../shared/char-set.ts";
import { KEYWORD, PUNCTUATION } from "../shared/kinds.ts";
import type { WordTable } from "../shared/words.ts";
import { CSS } from "./content.ts";
import type { Embedded } from "./embedded.ts";
import type { Page } from "./page.ts";
import { ATTRIBUTE_NAME, indexIn } from "./tag-parts.ts";

/** Moves to `end`, taking each of these signs as punctuation. */
export function takeSigns({ cursor, codes }: Page, end: number, signs: CharSet): void {
  while (cursor.position < end) {
    if (signs[codes[cursor.position]]) cursor.take(PUNCTUATION, cursor.position + 1);
    else cursor.position++;
  }
}

/** Takes a name that may begin with a keyword and a colon. Returns the language of its value, if it has one. */
export function readPrefixedName(
  page: Page,
  end: number,
  prefixes: WordTable<boolean>,
  signs: CharSet,
): Embedded | undefined {
  const { cursor, codes } = page;
  const start = cursor.position;
  const colon = indexIn(codes, start, end, Char.COLON);
  const token = cursor.open(ATTRIBUTE_NAME);
  if (colon > start && colon < end && prefixes.get(codes, start, colon)) cursor.take(KEYWORD, colon);
  takeSigns(page, end, signs);
  cursor.close(token);
  return end - start === "style".length && cursor.at("style", start) ? CSS : undefined;
}
