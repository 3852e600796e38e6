import { expect, test } from "vitest";
import { prism, tokensOf, typesAt } from "./lex.ts";

test.each([
  "---\na: b\n---\n\n# C\n\nD\n==\n\n> e\n\n- f\n1. g\n\n***",
  "**a _b_** *c* ~~d~~ `e` [f](g \"h\") ![i][j] <k l='m'> &amp;",
  "| a | b |\n| --- | :---: |\n| c | d |",
  "```js title\nif (a);\n```\n\n    b",
  '[a]: b "c"',
])("where Prism is right, Markdown gets its tokens: %j", (code) => {
  const typed = (ranges?) =>
    tokensOf(code, "md", ranges).flatMap(([text, types]) => (text.trim() ? [[text.trim(), types]] : []));
  expect(typed()).toEqual(typed(prism.tokenRanges));
});

test.each([
  ["- a\n\n  ```js\n  «if» (b);\n  ```", "code code-block language-js keyword"],
  ["> ~~~js\n> «if» (a);\n> ~~~", "code code-block language-js keyword"],
  ["> ```js\n> a\n\n«if»", ""],
  ["````md\n```js\n«if» (a);\n```\n````", "code code-block language-md code code-block language-js keyword"],
  ["```js\n«if» (a);", "code code-block language-js keyword"],
  ["```c#\n«if» (a);\n```", "code code-block language-csharp keyword"],
  ["```none-such\n«*a*»\n```", "code code-block language-none-such"],
  ["```\n      ```\n«*a*»\n```", "code code-block"],
  ["+++\na = «1»\n+++", "front-matter-block front-matter toml language-toml number"],
  ["---\n\n«a»", ""],
  ["- a\n\n    «b»", ""],
  ["- a\n\n      «b»", "code keyword"],
  ["«#tag»", ""],
  ["# A «`b`»", "title important code-snippet code keyword"],
  ["«2 * 3 * 4, a_b_c, d*(e)*f»", ""],
  ["***«a»** b*", "italic content bold content"],
  ["*a **«b»** c*", "italic content bold content"],
  ["*a `*` «b»*", "italic content"],
  ["**a\n«b»**", "bold content"],
  ["«*a»\n\nb*", ""],
  ["«\\*a\\*»", ""],
  ["[![«a»](b)](c)", "url content url content"],
  ["[a](«b(c)»)", "url url"],
  ["«<https://a.b>»", "url"],
  ["«a <b, c» <!-- d -->", ""],
  ["Use <script> and «if» </script>", ""],
  ["a <!-- b\n\n*«c»*", "italic content"],
  ['# <a b="c>\n\n<d e="«f\ng»">', "tag attr-value"],
  ["<script>\n\n«if» (a);\n</script>", "script language-javascript keyword"],
  ["a | b\n:-|-\n«`c|d`» | e", "table table-data-rows table-data code-snippet code keyword"],
])("in Markdown, %j is %j, with either line end", (marked, types) => {
  expect(typesAt(marked, "md")).toBe(types);
  expect(typesAt(marked.replaceAll("\n", "\r\n"), "md")).toBe(types);
});

test.each([
  ["import a from 'a'\n\n«export» const b = 1", "script language-javascript keyword"],
  ["export const a = `\n\n«# b»`", "script language-javascript template-string string"],
  ["export const a = 1\n\n«if» so", ""],
  ["<A b={{\n\n  c: «1» }} />", "tag attr-value script language-javascript number"],
  ["<A>\n  *«b»*\n</A>", "italic content"],
  ["*a {b * «2»} c*", "italic content script language-javascript number"],
])("in MDX, %j is %j", (marked, types) => {
  expect(typesAt(marked, "mdx")).toBe(types);
});
