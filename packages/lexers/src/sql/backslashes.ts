// A backslash before a quote escapes it in MySQL, as in `'it\'s'`, and ends the string elsewhere, as in `'C:\'`.
import { Char } from "../shared/char.ts";
import { LINE_BREAK, WORD } from "../shared/char-set.ts";
import type { Script } from "./script.ts";

/** A judgement rests on this much text and holds for as much, so no text is weighed twice. */
const REACH = 2000;
const FAULT = 4;

/** In any SQL, the text after the backslash is read both ways, and the way with fewer faults wins. */
export function isEscape(script: Script, backslash: number): boolean {
  const { codes, dialect } = script;
  if (dialect !== "any") return dialect === "mysql";
  if (backslash >= script.backslashesJudgedTo) {
    const difference = faults(codes, backslash, false) - faults(codes, backslash, true);
    script.hasEscapes = difference === 0 ? script.hasEscapes || script.doubleQuoted === "string" : difference > 0;
    script.backslashesJudgedTo = backslash + REACH;
  }
  return script.hasEscapes;
}

/** Counts what is unlikely in SQL: a word that touches a string, a stray backslash, a string with statements or no end. */
function faults(codes: Uint8Array, from: number, escapes: boolean): number {
  let count = 0;
  let place: "string" | "code" | "comment" = "string";
  for (let position = from; position < from + REACH; position++) {
    const code = codes[position];
    if (code === Char.END) return place === "string" ? count + FAULT : count;
    const next = codes[position + 1];
    if (place === "comment") {
      if (LINE_BREAK[code]) place = "code";
    } else if (place === "code") {
      if (code === Char.BACKSLASH) count += FAULT;
      else if (code === Char.MINUS && next === code) place = "comment";
      else if (code === Char.SINGLE_QUOTE) {
        // One letter is a prefix.
        if (WORD[codes[position - 1]] && WORD[codes[position - 2]]) count += FAULT;
        place = "string";
      }
    } else if (code === Char.BACKSLASH) {
      if (escapes && next !== Char.END) position++;
    } else if (code === Char.SINGLE_QUOTE) {
      if (WORD[next]) count += FAULT;
      place = "code";
    } else if (code === Char.SEMICOLON && LINE_BREAK[next]) count++;
  }
  return count;
}
