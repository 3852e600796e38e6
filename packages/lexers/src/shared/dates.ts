// Dates and times as in RFC 3339, with the liberties that YAML and TOML take. Each returns `from` if none stands there.
import { Char } from "./char.ts";
import { DIGIT } from "./char-set.ts";
import { skip } from "./readers.ts";

/** Whether the text has this shape, in which `0` stands for any digit. */
function hasShape(codes: Uint8Array, from: number, shape: string): boolean {
  for (let index = 0; index < shape.length; index++) {
    const wanted = shape.charCodeAt(index);
    if (wanted === Char.DIGIT_0 ? !DIGIT[codes[from + index]] : codes[from + index] !== wanted) return false;
  }
  return true;
}

/** The end of `07:32`, `07:32:00` or `07:32:00.5`. */
export function timeEnd(codes: Uint8Array, from: number): number {
  if (!hasShape(codes, from, "00:00")) return from;
  if (!hasShape(codes, from + 5, ":00")) return from + 5;
  return hasShape(codes, from + 8, ".0") ? skip(codes, from + 9, DIGIT) : from + 8;
}

/** The end of `1979-05-27`, with its time and zone if it has them. */
export function dateEnd(codes: Uint8Array, from: number): number {
  if (!hasShape(codes, from, "0000-00-00")) return from;
  const day = from + 10;
  if (codes[day] !== Char.UPPER_T && codes[day] !== Char.LOWER_T && codes[day] !== Char.SPACE) return day;
  const time = timeEnd(codes, day + 1);
  if (time === day + 1) return day;
  const zone = codes[time] === Char.SPACE ? time + 1 : time;
  if (codes[zone] === Char.UPPER_Z || codes[zone] === Char.LOWER_Z) return zone + 1;
  if ((codes[zone] !== Char.PLUS && codes[zone] !== Char.MINUS) || !DIGIT[codes[zone + 1]]) return time;
  const hours = skip(codes, zone + 1, DIGIT);
  return hasShape(codes, hours, ":00") ? hours + 3 : hours;
}
