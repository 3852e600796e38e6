import { describe, expect, test } from "vitest";
import { prism, tokensOf, typesAt } from "./lex.ts";

const expectTypes = (marked, types) => expect(typesAt(marked, "yaml")).toBe(types);

test("a byte-order mark does not hide a comment on the first line", () => {
  expect(typesAt("\ufeff«# note»\na: 1", "yaml")).toBe("comment");
});

test("where Prism is right, the tokens are Prism's", () => {
  const code = `%YAML 1.2\n---\na: &x !t 1 # note\n"b c": [true, null, 'd', {e: 2001-12-14}]\nf:\n  - *x\n  - -1.5e3\n...`;
  expect(tokensOf(code, "yaml")).toEqual(tokensOf(code, "yaml", prism.tokenRanges));
});

describe("block scalars", () => {
  test.each([
    ["a: |\n  b\n\n  «c: d # e»\nf: 1", "scalar string"],
    ["a: |\r\n  b\r\n\r\n  «c: d»\r\nf: 1", "scalar string"],
    ["- a: |\n    b\n  «c»: d", "key atrule"],
    ["- &x a: >\n   «b»", "scalar string"],
    ["a: |\n«b»: c", "key atrule"],
    ["a:\n  |\n «b: c»", "scalar string"],
    ["a: |\n    b\n  «# c»", "comment"],
    ["a: |2\n    b\n  «# c»", "scalar string"],
    ["--- |\na\n---\n«b»: c", "key atrule"],
    ["a: «>= 1.2»", ""],
  ])("%j is %j", expectTypes);
});

describe("other scalars", () => {
  test.each([
    ["a: «b-c, [d] *e !f 'g' h#i»", ""],
    ['a: b\n  «- "c" &d»\ne: 1', ""],
    ["a: «1»\n  b", ""],
    ["a: «1.2.3»", ""],
    ["- «22:22»", ""],
    ["a: «2001-12-14 21:59:43.10 -5»", "datetime number"],
    ["«a b:c»: d", "key atrule"],
    ['a: "b\n  «c: d # e»"', "string"],
    ["a: 'b\\' «# c»", "comment"],
    ["a: 'b''«c # d»'", "string"],
    ["? «a»\n: b", ""],
    ["?  a\n: «b»: c", "key atrule"],
  ])("%j is %j", expectTypes);
});

describe("flow collections", () => {
  test.each([
    ["a: [«b:c», d]", ""],
    ['{"a":«1»}', "number"],
    ["a: {\n  «b»: c, # d\n}", "key atrule"],
    ["a: [\n«'b'»,\n]", "string"],
    ["[a, b]: «1»", "number"],
  ])("%j is %j", expectTypes);
});

describe("templates", () => {
  test.each([
    ['{{- if eq .a "«b: c # d»" }}', "interpolation string"],
    ["{{- if .a }}\n- «'b'»", "string"],
    ["{{- /* «it's\na: b» */}}\nc: d", "comment"],
    ['a: "{{ include "«b»" . }}"', "string interpolation string"],
    ["{{ .key }}: «1»", "number"],
    ["a: |\n  b\n{{- if .c }}\n  «d: e»\n{{- end }}", "scalar string"],
    ["a: |\n  b\n{{- end }}\n«c»: d", "key atrule"],
    ["if: ${{ a == «'b'» }}", "interpolation string"],
    ["a: [${{ b }}, «1»]", "number"],
    ["{% if a %}\n«b»: c", "key atrule"],
  ])("%j is %j", expectTypes);
});

describe("fragments", () => {
  test.each([
    ['a: "open\n«b»: "c"', "key atrule"],
    ["a: [open\nb: «c, 1»", ""],
    ["a:\n  ...\n  - «'b'»", "string"],
    ["a: <value>\n  «b»: c", "key atrule"],
    ["run: «echo a: b»", ""],
  ])("%j is %j", expectTypes);
});
