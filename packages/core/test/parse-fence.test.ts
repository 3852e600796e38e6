import fc from "fast-check";
import { parseFence, renderCodeBlock } from "fenceline";
import { expect, test } from "vitest";

function parse(info, settings) {
  const warnings = [];
  return { options: parseFence(info, { ...settings, onWarning: ({ message }) => warnings.push(message) }), warnings };
}

test.each([
  ["js", {}],
  [
    'js lineNumbers rtl=false tabSize=4 title="a b" caption=\'c "d"\' focus={1,3}',
    { lineNumbers: true, rtl: false, tabSize: 4, title: "a b", caption: 'c "d"', focus: "1,3" },
  ],
  ["js{1,3-5}", { highlight: "1,3-5" }],
  ['js {1, 3} {5..6} mark={8} highlight={9} highlight="11"', { highlight: "1,3,5-6,8,9,11" }],
  ["js ins={2} del={3} add={4} rem=5", { ins: "2,4", del: "3,5" }],
  [
    'js {"A":3-5} ins={"a, }":7, "B":8,9}',
    {
      highlight: "3-5",
      ins: "7,8,9",
      labels: [
        { line: 3, text: "A" },
        { line: 7, text: "a, }" },
        { line: 8, text: "B" },
      ],
    },
  ],
  ["js showLineNumbers", { lineNumbers: true }],
  ["js{numberLines: true}", { lineNumbers: true }],
  ["js:line-numbers", { lineNumbers: true }],
  ["js showLineNumbers=false", { lineNumbers: false }],
  ["js:no-line-numbers", { lineNumbers: false }],
  ...["js showLineNumbers=5", "js showLineNumbers{5}", "js {numberLines: 5}", "js:line-numbers=5"].map((info) => [
    info,
    { lineNumbers: true, lineNumberStart: 5 },
  ]),
  ["js:line-numbers=5{2} [a.js]", { lineNumbers: true, lineNumberStart: 5, highlight: "2", title: "a.js" }],
  ["js startLineNumber=5", { lineNumberStart: 5 }],
  [
    "js{outputLines: 2-4,6} {promptHost: web}{promptUser:ana}",
    { outputLines: "2-4,6", prompt: { user: "ana", host: "web" } },
  ],
  ["js title=/lib/a.js", { title: "/lib/a.js" }],
  ['js title="/lib/{2}.js"', { title: "/lib/{2}.js" }],
  ['js title="C:\\new\\" wrap', { title: "C:\\new\\", wordWrap: true }],
  ['js title="a \\"b\\""', { title: 'a "b"' }],
  ["js title=404", { title: "404" }],
  ["js [app/[id].js]", { title: "app/[id].js" }],
  ["js:title=a.js", { title: "a.js" }],
  ["js:src/a.js", { title: "src/a.js" }],
  [
    'js "a b" /c.d/ /e/2-3 ins="f" del=/g/',
    {
      marks: [
        { text: "a b" },
        { text: "c.d" },
        { text: "e", occurrences: "2-3" },
        { text: "f", type: "ins" },
        { text: "g", type: "del" },
      ],
    },
  ],
  ["js /a/#x {1}#y", { marks: [{ text: "a", class: "x" }], highlight: "1", lineClasses: [{ lines: "1", class: "y" }] }],
  ["js wrap collapse={2-9, 12} frame=terminal", { wordWrap: true, collapse: "2-9,12", frame: "terminal" }],
  ["js/0,2-3", { highlight: "1,3-4" }],
  ["js/1/3-4", { ins: "2", del: "4-5" }],
  ["js/-1/0", { del: "1" }],
  ['js warning={"Slow":2}', { warning: "2", annotations: [{ line: 2, type: "warning", message: "Slow" }] }],
  [
    'js describe={"a":"b, c: d"} link={"e":"/f"}',
    {
      marks: [
        { text: "a", description: "b, c: d" },
        { text: "e", href: "/f" },
      ],
    },
  ],
  ['js editable props={"a":[1]}', { props: { editable: true, a: [1] } }],
  ['js prompt={"user":"ana"} showInvisibles=leading', { prompt: { user: "ana" }, showInvisibles: "leading" }],
  [
    "js,ignore twoslash n=2 strict=false code=x describe=y",
    { meta: { ignore: true, twoslash: true, n: 2, strict: false, code: "x", describe: "y" } },
  ],
])("%s", (info, options) => {
  expect(parse(info)).toEqual({ options: { language: "js", ...options }, warnings: [] });
});

test("a fence may have options and no language", () => {
  expect(parse("{2} title=a").options).toEqual({ highlight: "2", title: "a" });
  expect(parse("title=a").options).toEqual({ title: "a" });
  expect(parse("").options).toEqual({});
});

test("slashes can hold patterns", () => {
  expect(parse("js /a.b\\/c/", { slashMarks: "regex" }).options.marks).toEqual([{ pattern: /a.b\/c/ }]);
  expect(parse("js /(/", { slashMarks: "regex" }).warnings).toEqual([expect.stringContaining("`/(/`")]);
});

test.each([
  ["js {1,x,3} wrap", { highlight: "1,3" }, '"x" is not a line'],
  ["js tabSize=wide wrap", {}, '"tabSize" must be a whole number'],
  ["js frame=round wrap", {}, '"frame" must be one of'],
  ["js title wrap", {}, '"title" must be a string'],
  ["js {0} wrap", {}, '"0" is not a line'],
  ['js wrap title="a rtl', {}, "never closed"],
])("%s warns, and the rest applies", (info, options, warning) => {
  expect(parse(info)).toEqual({
    options: { language: "js", wordWrap: true, ...options },
    warnings: [expect.stringContaining(warning)],
  });
});

const PARTS = [
  ...`"'{}[]/\\=:,#- \t19a`,
  "..",
  "title",
  "ins",
  "mark",
  "rtl",
  "wrap",
  "prompt",
  "marks",
  "props",
  "id",
  "link",
  "info",
  "showLineNumbers",
  "__proto__",
  "constructor",
  "{1}",
  "lang",
  "diff",
  ".js",
  "hl_lines",
  "linenums",
  "filename",
];
const infoLike = fc.array(fc.constantFrom(...PARTS), { maxLength: 24 }).map((parts) => parts.join(""));

test("any string parses, to options that render", () => {
  fc.assert(
    fc.property(
      fc.oneof(
        infoLike,
        infoLike.map((info) => `js ${info}`),
        fc.string({ unit: "binary" }),
      ),
      (info) => {
        const { options } = parse(info, { slashMarks: "regex" });
        expect(renderCodeBlock({ ...options, code: "a", onWarning() {} })).toContain("</pre>");
        expect(Object.getPrototypeOf(options)).toBe(Object.prototype);
      },
    ),
    { numRuns: process.env.THOROUGH ? 4000 : 1500 },
  );
});

test("nothing inside quotes leaks out", () => {
  fc.assert(
    fc.property(infoLike, fc.constantFrom('"', "'"), (raw, quote) => {
      const text = `x${raw.replaceAll(quote, "")} rtl x`;
      const quoted = quote + text + quote;
      expect(parse(`js title=${quoted}`).options).toEqual({ language: "js", title: text });
      expect(parse(`js ${quoted}`).options).toEqual({ language: "js", marks: [{ text }] });
      expect(parse(`js {${quoted}:1}`).options).toEqual({
        language: "js",
        highlight: "1",
        labels: [{ line: 1, text }],
      });
      expect(Object.keys(parse(`js a=b${quoted}`).options.meta)).toEqual(["a"]);
    }),
    { numRuns: 500 },
  );
});

test("the work grows in line with the length", () => {
  // Counts the characters that searches pass over, and each regex call as one more.
  function workFor(info) {
    let work = 0;
    const { indexOf, includes } = String.prototype;
    const { exec } = RegExp.prototype;
    const searched = (text, found, from = 0) => {
      work += 1 + (found < 0 ? text.length : found) - from;
      return found;
    };
    Object.assign(String.prototype, {
      indexOf(needle, from) {
        return searched(this, indexOf.call(this, needle, from), from);
      },
      includes(needle, from) {
        return searched(this, indexOf.call(this, needle, from), from) >= 0;
      },
    });
    RegExp.prototype.exec = function (text) {
      const match = exec.call(this, text);
      work += 1 + (match?.[0].length ?? 0);
      return match;
    };
    try {
      parse(info);
    } finally {
      Object.assign(String.prototype, { indexOf, includes });
      RegExp.prototype.exec = exec;
    }
    return work;
  }
  fc.assert(
    fc.property(
      fc.constantFrom("", "js ", "js {", "js a="),
      fc.array(fc.constantFrom(...PARTS), { minLength: 1, maxLength: 4 }),
      (start, parts) => {
        const [short, long] = [100, 800].map((count) => workFor(start + parts.join("").repeat(count)));
        expect(long).toBeLessThan(short * 10);
      },
    ),
    { numRuns: 300 },
  );
});
