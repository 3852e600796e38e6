import { decodeHTMLStrict } from "entities/decode";

const ESCAPE_OR_ENTITY = /\\([!-/:-@[-`{-~])|&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/gi;

/** The info string of the fence that opens in this line, as it was typed. */
export function typedInfoOf(line: string): string | undefined {
  return /(?:`{3,}|~{3,})(.*)/.exec(line)?.[1].trim();
}

/** Reads escapes and entities in one pass, as CommonMark does, so that `\&amp;` stays `&amp;`. */
export function decodeInfo(typed: string): string {
  return typed.replace(ESCAPE_OR_ENTITY, (entity, escaped) => escaped ?? decodeHTMLStrict(entity));
}
