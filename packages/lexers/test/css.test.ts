import { expect, test } from "vitest";
import { prism, tokensOf, typesAt } from "./lex.ts";

test("where Prism is right, CSS gets its tokens", () => {
  const code =
    '/* a */\n@import url("a.css");\n@media screen and (hover: none) {\n  a:hover, b { color: rgb(a) !important; content: "x" }\n}';
  expect(tokensOf(code, "css")).toEqual(tokensOf(code, "css", prism.tokenRanges));
});

test.each([
  ["css", "a { color:red; «b:hover» { top: 0 } }", "selector"],
  ["css", "a{«color»:red}", "property"],
  ["css", "«margin»: 0 auto", "property"],
  ["css", "a { margin: «-1.5e2px» }", "number"],
  ["css", "a { color: «#fa0» }", "hexcode color"],
  ["css", "a { color: var(«--ink») }", "variable"],
  ["css", "a { grid-area: «h1» }", ""],
  ["css", "a:not«(»b) {}", "selector punctuation"],
  ["css", 'a[b=«"{"»] {}', "selector string"],
  ["css", ".a\\{«b» {}", "selector"],
  ["css", "a { b: url(data:a;b/*c); «d»: e }", "property"],
  ["css", "a {\n  ...\n  «top»: 0;\n}", "property"],
  ["css", 'a { content: "open\n  ; «top»: 0 }', "property"],
  ["scss", "a { b: url(«//a.b/c»); }", "url"],
  ["scss", "a { b-#{$c}: url(«//a.b/c»);\n d { e: f } }", "url"],
  ["scss", "a { b: c; «// it's» \n}", "comment"],
  ["scss", 'a { b: "c #{f(«"d"»)} e"; }', "string"],
  ["scss", "«$gap»: 1px;", "property variable"],
  ["scss", ".a-#{«$b»} { c: d }", "selector variable"],
  ["scss", "@include m.«size» { c: d }", "function"],
  ["scss", "a { «font»: { size: 1em } }", "property"],
  ["scss", "a { transition: «in» }", ""],
])("%s: %s", (language, marked, types) => {
  expect(typesAt(marked, language)).toBe(types);
});
