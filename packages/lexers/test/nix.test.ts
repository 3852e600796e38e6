import { expect, test } from "vitest";
import { typesAt } from "./lex.ts";

test.each([
  ["é+ «1»", "number"],
  ['{ «a»."b c".${d}.e = 1; }', "attr-name"],
  ["{ a.${«b»}.c = 1; }", "interpolation"],
  ["«a» == b", ""],
  ["{ a, «b» ? 1, ... }: a", "parameter"],
  ["«a»: a", "parameter"],
  ["inherit (a) «b»;", "attr-name"],
  ["inherit («a») b;", ""],
  ["lib.«mkIf» a b", "function"],
  ["f «a» b", ""],
  ["[ «a» b ]", ""],
  ["if «a» then b else c", ""],
  ["«with-a» + 1", ""],
  ["import «./a/b.nix»", "path string"],
  ["«a/b»", "path string"],
  ["a «/» b", "operator"],
  ["a «//» b", "operator"],
  ["«<nixpkgs/lib>»", "path string"],
  ["a = «https://example.org/a?b»;", "url string"],
  ["''\n«''${a} ''' # b»\n''", "string"],
  ["'' ${«1»}''", "string interpolation number"],
  ['"«$${a}»"', "string"],
  ['a = "open\n«1»', "number"],
])("%j is %j", (marked, types) => {
  expect(typesAt(marked, "nix")).toBe(types);
});
