import { NON_ASCII } from "./hints.ts";

/** Not part of the language, so a bare sandbox may lack it. */
const encoder = globalThis.TextEncoder && new TextEncoder();
/** Below this, calling the encoder costs more than it saves. */
const ENCODER_MIN_LENGTH = 48;
/** Engines store most texts as Latin-1, and then answer this without reading them. */
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;

/** Writes one byte for each UTF-16 unit, so offsets are the same in both. Every unit beyond ASCII becomes `NON_ASCII`. */
export function writeCodes(text: string, codes: Uint8Array): void {
  if (encoder && text.length >= ENCODER_MIN_LENGTH && !BEYOND_LATIN_1.test(text)) {
    const { read, written } = encoder.encodeInto(text, codes);
    if (read === text.length && written === read) return;
  }
  for (let at = 0; at < text.length; at++) codes[at] = Math.min(text.charCodeAt(at), NON_ASCII);
}
