import { expect, test } from "vitest";
import { typesAt } from "./lex.ts";

test.each([
  ["«type» A { b: C }", "keyword"],
  ["«type»: String", "property parameter"],
  ["{ «query» { on } }", "property parameter"],
  ["query «Orders» { a }", "function"],
  ["{ a(«b»: 1) }", "attr-name"],
  ["{ a(b: «$c») }", "variable parameter"],
  ["{ a(b: «NEW») }", "constant"],
  ["{ ... «on» A { b } }", "keyword"],
  ["{ ... on «URL» { b } }", "class-name"],
  ["{ ...«only» }", "fragment function"],
  ["{ ...\n«a» }", "property parameter"],
  ["type A { b: [«ID»!] }", "scalar-type builtin"],
  ["directive @a on «FIELD»", "constant"],
  ['"""a \\""" «b»"""', "string"],
  ['{ a(b: "open\n«1»', "number"],
])("%j is %j", (marked, types) => {
  expect(typesAt(marked, "graphql")).toBe(types);
});
