import { expect, test } from "vitest";
import { typesAt } from "./lex.ts";

test.each([
  ["a«'» * b'", "operator"],
  ["[a «'b'»]", "char"],
  ["«'\\''» * a", "char"],
  ["2«x»", ""],
  ["«1.5f0»", "number"],
  ["a[1:«n»]", ""],
  ["f(«:a»)", "symbol"],
  ["«push!»(a)", "function"],
  ["a«!=»b", "operator"],
  ["«sin».(a)", "function"],
  ["a«≈»b", "operator"],
  ["«∇f»(a)", "function"],
  ["a::«T»", "class-name"],
  ["«A» * b", ""],
  ["Dict{«K»,V}", "class-name"],
  ["«type» = 1", ""],
  ["abstract «type» A end", "keyword"],
  ["a «in» b", "keyword"],
  ["f(«in», out)", ""],
  ["a.«end»", ""],
  ["function Base.f(a, «b») end", "parameter"],
  ["f(a; «by» = 1)", "parameter"],
  ["«@.» a", "macro function"],
  ['"$(f(")", «1»))"', "string interpolation number"],
  ['"«$a»."', "string interpolation variable"],
  ['raw"«$a»"', "string"],
  ['«r"a$"i»', "regex"],
  ['"""\n«"a"»\n"""', "string"],
  ["#= #= a =# «b» =#", "comment"],
  ['a = "open\n«1»', "number"],
])("%j is %j", (marked, types) => {
  expect(typesAt(marked, "julia")).toBe(types);
});
