import type { Label } from "./oracle.ts";

/** The name of an attribute must be coloured, and its value is a string. The sign between may be either. */
export function labelAttribute(text: string, start: number, nameEnd: number, end: number): Label[] {
  const name: Label = { start, end: nameEnd, role: "keyword" };
  const equals = text.indexOf("=", nameEnd);
  if (equals < 0 || equals >= end) return [name];
  return [name, { start: equals, end: equals + 1, role: "either" }, { start: equals + 1, end, role: "string" }];
}
