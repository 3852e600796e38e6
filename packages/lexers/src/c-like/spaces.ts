import type { Cursor } from "@fenceline/tokenizer";

const SPACE = /\s/;

/** Beyond ASCII all else counts as a letter, but a byte order mark or a pasted no-break space must not begin a name. */
export function isWideSpace({ text, position }: Cursor): boolean {
  return SPACE.test(text[position]);
}
