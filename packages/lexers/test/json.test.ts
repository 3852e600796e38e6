import { expect, test } from "vitest";
import { prism, tokensOf, typesAt } from "./lex.ts";

test("valid JSON gets Prism's tokens", () => {
  const code = '{ "a": [1, -2.5e3, true, null], // note\n "b"\n: "c\\"" /* d */ }';
  expect(tokensOf(code, "json")).toEqual(tokensOf(code, "json", prism.tokenRanges));
});

test.each([
  ['«"scripts"»: { "a": 1 }', "property"],
  ["{ «name»: 1 }", "property"],
  ["{ a: «'b // c'» }", "string"],
  ['{ "a": "open\n  "b": «1» }', "number"],
  ['{ "a": <your key, it\'s «here»> }', ""],
  ['{ "url": «"http://a/*b"», "c": 1 }', "string"],
  ['{ "a": «v2» }', ""],
])("a fragment: %s", (marked, types) => {
  expect(typesAt(marked, "json")).toBe(types);
});
