// Reads a fence from marked's token as other hosts would give it.
import type { Tokens } from "marked";
import { decodeInfo, typedInfoOf } from "../info-string.ts";
import { lexedTextOf } from "./neighbours.ts";

const withoutBackslashes = (text: string): string => text.replaceAll("\\", "");

/** marked has read the escapes but not the entities, so both are read again from the source. */
export function infoOf({ lang = "", raw }: Tokens.Code): string {
  const typed = typedInfoOf(raw);
  // Another extension may have changed the info string.
  if (typed !== undefined && withoutBackslashes(typed) === withoutBackslashes(lang)) return decodeInfo(typed);
  return decodeInfo(lang.replaceAll("\\", "\\\\"));
}

/** Without its final newline, a blank last line would be dropped. Versions of marked differ in when they keep it. */
export function codeOf(token: Tokens.Code): string {
  // marked-highlight puts its markup in the place of the text, and says so.
  const text = (token.escaped ? lexedTextOf(token) : undefined) ?? token.text;
  const linesBetweenFences = token.raw.trimEnd().split("\n").length - 2;
  return token.codeBlockStyle === "indented" || text.split("\n").length > linesBetweenFences ? text : `${text}\n`;
}
