import { usePages } from "@fenceline/testing";
import { renderCodeBlock } from "fenceline";
import { expect, test } from "vitest";
import { grammarsByLanguage, tokensIn } from "./vocabulary-survey.ts";

const open = usePages();

const PLAIN_ON_PURPOSE = {
  "ordinary names": "hvariable identifier lambda-parameter name normal-word quoted-identifier reference static",
  "prose and output": "content indented-block line multiline-plain-text output plain-text text",
  "set in bold or italic instead": "bold bold-italic italic non-standard",
  "filled in by a hook": "embedded-code",
  "the mark of an unchanged line": "prefix",
  "a word here, but a whole statement in other grammars": "directive statement",
};
const ROLES =
  "foreground comment punctuation keyword string constant function type property tag inserted deleted".split(" ");
const css = `:root { ${ROLES.map((role, index) => `--fl-${role}: rgb(${index}, 0, 0);`).join(" ")} }`;

async function rolesOn(page, selector) {
  const colours = await page.$$eval(selector, (tokens) => tokens.map((token) => getComputedStyle(token).color));
  return colours.map((colour) => ROLES[/\d+/.exec(colour)[0]]);
}

test("every token type has a colour or is plain on purpose, and every language has colours", async () => {
  const kinds = [...new Set(tokensIn([...grammarsByLanguage.values()].flat()).map(({ classes }) => classes))];
  const spans = kinds.map((classes) => `<span class="token ${classes}">x</span>`).join("");
  const roles = await rolesOn(await open(`<pre class="fenceline"><code>${spans}</code></pre>`, { css }), ".token");
  const roleOf = new Map(kinds.map((classes, index) => [classes, roles[index]]));
  const isPlain = (classes) => roleOf.get(classes) === "foreground";

  // What lies within a coloured token inherits its colour.
  const plain = tokensIn([...grammarsByLanguage.values()].flat(), isPlain)
    .filter(
      ({ classes, leaf }) => leaf && isPlain(classes) && !/language-|script|interpolation|code-block/.test(classes),
    )
    .map(({ classes }) => classes.split(" ")[0]);
  expect([...new Set(plain)].sort()).toEqual(Object.values(PLAIN_ON_PURPOSE).join(" ").split(" ").sort());

  const uncoloured = [...grammarsByLanguage].filter(([, grammars]) =>
    tokensIn(grammars).every(({ classes }) => isPlain(classes) || roleOf.get(classes) === "punctuation"),
  );
  // These only serve other grammars, and have none of their own.
  expect(uncoloured.map(([id]) => id).sort()).toEqual(["markup-templating", "t4-templating", "xml-doc"]);
});

test.each([
  ["css", "@media print { a[href] { top: 0 } }", ".rule, .property", "keyword property"],
  ["ebnf", "digit = zero;", ".rule", "keyword function"],
  ["yaml", "port: 80", ".key", "property"],
  ["erlang", "{ok, 1}", ".atom", "constant"],
  ["tap", "ok 1\nnot ok 2", ".pass, .fail", "inserted deleted"],
  ["html", '<a onclick="go" id="a">', ".value, .attr-value:not(.special-attr *)", "foreground string"],
])("a type that grammars share gets the colour that suits %s", async (language, code, selector, roles) => {
  const page = await open(renderCodeBlock({ language, code }), { css });
  expect((await rolesOn(page, selector)).join(" ")).toBe(roles);
});

test("a page's rules for common class names lose, and a Prism theme's win", async () => {
  const block =
    renderCodeBlock({ language: "md", code: "a | b\n---|---\n1 | 2\n\n<b>x</b>" }) +
    renderCodeBlock({ language: "js", code: "1" });
  const look = (page) =>
    page.$$eval(".token", (tokens) =>
      tokens.map((token) => getComputedStyle(token)).map(({ color, display, padding }) => [color, display, padding]),
    );
  const before = await look(await open(block));
  const hostile = ".table, .tag:not(body), .number { display: table; padding: 9px; color: lime }";
  expect(await look(await open(block, { css: hostile }))).toEqual(before);
  expect((await look(await open(block, { css: ".token.number { color: lime }" }))).at(-1)[0]).toBe("rgb(0, 255, 0)");
});
