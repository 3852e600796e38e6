// Promises that hold for every text under every combination of options.
import { readdirSync, readFileSync } from "node:fs";
import { elementsOf, inspect, textOf } from "@fenceline/testing";
import fc from "fast-check";
import { createRenderer, highlight, parseFence, renderCodeBlock, renderCodeBlockTree } from "fenceline";
import { fromHtml } from "hast-util-from-html";
import { toHtml } from "hast-util-to-html";
import { expect, test } from "vitest";
import { codes, render } from "./render.ts";

const folder = new URL("../../../fixtures/samples/", import.meta.url);
const samples = readdirSync(folder).map((name) => readFileSync(new URL(name, folder), "utf8"));

const HOSTILE = [
  'a<u>"b',
  'js"><u>',
  "' onclick='x",
  "</code></pre><script>",
  "&lt;",
  "__proto__",
  "constructor",
  "$&",
  " ",
];
const word = fc.constantFrom(...HOSTILE);
const cut = fc
  .tuple(fc.constantFrom(...samples), fc.nat(400), fc.nat(300))
  .map(([text, start, length]) => text.substr(start, length));
const noise = fc.constantFrom(
  "\n",
  "\r\n",
  "\r",
  "\n+",
  "\n-",
  "\n$ ",
  "\n>>> ",
  "\t",
  "\u00a0",
  "\u202e",
  "😀",
  " \\\n",
  "\n@@ -1 +1 @@\n",
);
const code = fc.array(fc.oneof(cut, word, noise), { maxLength: 8 }).map((parts) => parts.join(""));
const lineSet = fc.array(fc.integer({ min: 1, max: 12 }), { maxLength: 4 });
const flags = (...names) => Object.fromEntries(names.map((name) => [name, fc.boolean()]));
const each = (arbitrary, ...names) => Object.fromEntries(names.map((name) => [name, arbitrary]));
const mark = fc
  .tuple(
    fc.oneof(
      fc.record({ text: fc.constantFrom("e", "t ", "(", ", ") }),
      fc.record({ pattern: fc.constantFrom(/\w+\W+/, /[^a]{9}/u) }),
      fc.record({ start: fc.nat(40), end: fc.nat(200) }),
    ),
    fc.record(
      { ...each(word, "class", "description", "href"), type: fc.constantFrom("mark", "ins", "del") },
      { requiredKeys: [] },
    ),
  )
  .map(([where, style]) => ({ ...where, ...style }));

const options = fc.record(
  {
    code,
    language: fc.oneof(
      {
        weight: 5,
        arbitrary: fc.constantFrom(
          "js",
          "tsx",
          "html",
          "md",
          "php",
          "bash",
          "console",
          "pycon",
          "ansi",
          "diff",
          "diff-js",
          "text",
        ),
      },
      word,
    ),
    ...flags(
      "lineNumbers",
      "wordWrap",
      "preserveIndent",
      "guideIndents",
      "rtl",
      "rainbowBrackets",
      "showInvisibles",
      "changedWords",
      "directives",
    ),
    ...each(lineSet, "highlight", "ins", "del", "focus", "error", "warning", "collapse", "outputLines"),
    ...each(word, "title", "caption", "class", "group", "collapseLabel", "outputLanguage"),
    id: word.map((text) => text.replaceAll(" ", "")),
    prompt: fc.oneof(fc.boolean(), word, fc.record({ user: word, host: word })),
    lineNumberStart: fc.nat(5000),
    tabSize: fc.integer({ min: 1, max: 16 }),
    frame: fc.constantFrom("auto", "code", "terminal", "none"),
    marks: fc.array(mark, { maxLength: 4 }),
    annotations: fc.array(fc.record({ line: fc.integer({ min: 1, max: 5 }), message: word }), { maxLength: 2 }),
    labels: fc.array(fc.record({ line: fc.integer({ min: 1, max: 5 }), text: word }), { maxLength: 2 }),
    lineClasses: fc.array(fc.record({ lines: lineSet, class: word }), { maxLength: 2 }),
    props: fc.dictionary(word, word),
    ...each(
      word.map((text) => () => text),
      "describe",
      "addLineClass",
    ),
    tokenizeCallback: fc.constant(() => {}),
    onWarning: fc.constant(() => {}),
  },
  { requiredKeys: ["code", "language", "onWarning"] },
);

const ELEMENTS = /^(?:figure|figcaption|div|pre|code|span|mark|ins|del|a|label|input)$/;
const ATTRIBUTES =
  /^(?:className|tabIndex|translate|id|dir|href|role|type|ariaLabel|data(?:Rows|Columns|Line|Digits|Prompt|UnderPrompt|Indent|TabSize|GuideStep|IndentFrom|Text|Description|Props|Group))$/;

const domOf = (html) =>
  JSON.stringify(fromHtml(html, { fragment: true }), (key, value) => (key === "position" ? undefined : value));

test("the text survives, no input makes markup, and both writers agree", () => {
  fc.assert(
    fc.property(options, (given) => {
      const html = renderCodeBlock(given);
      const tree = renderCodeBlockTree(given);
      const source = given.code.replace(/\r\n?/g, "\n").replace(/\n$/, "");
      expect(inspect(html).text).toBe(source);
      expect(textOf(elementsOf(tree).find(({ tagName }) => tagName === "code"))).toBe(source);
      expect(domOf(toHtml(tree))).toBe(domOf(html));
      const elements = elementsOf(fromHtml(html, { fragment: true }));
      // A parser that had to repair the markup would give other elements than we wrote.
      expect(elements).toHaveLength(elementsOf(tree).length);
      expect(
        elements.filter(
          ({ tagName, properties }) =>
            !ELEMENTS.test(tagName) || Object.keys(properties).some((name) => !ATTRIBUTES.test(name)),
        ),
      ).toEqual([]);
      expect(renderCodeBlock(given)).toBe(html);
    }),
    { numRuns: Number(process.env.RUNS ?? 500) },
  );
});

test("a feature that is passed by would have done nothing", () => {
  // With such a plugin, every feature runs.
  const thorough = createRenderer({ plugins: [{ name: "idle", prepare() {} }] });
  fc.assert(
    fc.property(options, fc.nat(), (all, pick) => {
      const { code, language, onWarning, ...rest } = all;
      const one = Object.entries(rest).filter((_, index, { length }) => index === pick % length);
      const given = { code, language, onWarning, ...Object.fromEntries(one) };
      expect(renderCodeBlock(given)).toBe(thorough.renderCodeBlock(given));
    }),
    { numRuns: 500 },
  );
});

test.each(["__proto__", "constructor", "toString", "extend", "insertBefore", "DFS"])(
  "%s is no language, alias or key",
  (name) => {
    expect(codes(render({ language: name, code: "a" }))).toEqual(["unknown-language"]);
    expect(codes(render({ language: name, code: "a\nb", prompt: true }))).toEqual(["unknown-language"]);
    expect(codes(render(JSON.parse(`{"code":"a","${name}":{"rtl":true}}`)))).toEqual(["unknown-option"]);
    expect(highlight(`\`\`\`${name}\na\n\`\`\``, "md")).toContain(">a<");
    expect(Object.entries(parseFence(`js ${name}=1`).meta)).toEqual([[name, 1]]);
    expect(createRenderer({ aliases: { [name]: "js" } }).highlight("1", name)).toContain("number");
  },
);
