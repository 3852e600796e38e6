import { expect, test } from "vitest";
import { typesAt } from "./lex.ts";

test.each([
  ["«f» { a = 1 }", "function"],
  ["«f» [[a]]", "function"],
  ["«f» = function() end", "function"],
  ["function a.b:c(d, «e») end", "parameter"],
  ["{ «a» = 1 }", "property"],
  ["{ f = function() local a, «b» = 1 end }", ""],
  ["a.«b»", "property attr-name"],
  ["a..«b»", ""],
  ["«string».rep(a)", "builtin"],
  ["«goto» done", "keyword"],
  ["«global» = 1", ""],
  ["if «global» then end", ""],
  ["«::done::»", "label"],
  ["local a «<const>» = 1", "keyword"],
  ["«0x1p-2»", "number"],
  ["[==[ ]] «a» ]==]", "string"],
  ["--[[ a ]] «1»", "number"],
  ["--[ a\n«1»", "number"],
  ["---@param a «table<string, b>» The c.", "comment class-name"],
  ["---@param a b «The c.»", "comment"],
  ['a = "open\n«1»', "number"],
])("%j is %j", (marked, types) => {
  expect(typesAt(marked, "lua")).toBe(types);
});
