import { expect, test } from "vitest";
import { typesAt } from "./lex.ts";

test.each([
  ["«is.na»(a)", "function"],
  ["«.Call»(a)", "function"],
  ["«f» <- function(a) a", "function"],
  ["f <- function(a, «b») a", "parameter"],
  ["\\(«a») a", "parameter"],
  ["f(«na.rm» = TRUE)", "parameter"],
  ["f(«a» == 1)", ""],
  ["{ «a» = 1 }", ""],
  ["«dplyr»::filter(a)", "namespace"],
  ["a «%in%» b", "percent-operator operator"],
  ["«`if it's`» + 1", ""],
  ["«if.else» <- 1", ""],
  ["«1e-3L»", "number"],
  ['r"-(a)"«b»)-"', "string"],
  ["#' «@param» a", "comment doc-tag keyword"],
  ['a <- "open\n«1»', "number"],
  ["it's odd\n«1» + 'a'", "number"],
])("%j is %j", (marked, types) => {
  expect(typesAt(marked, "r")).toBe(types);
});
