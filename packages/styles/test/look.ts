// A page with every feature on it, and ways to compare its look under several stylesheets.
import { readFileSync } from "node:fs";
import { DIST } from "@fenceline/testing";
import { createRenderer, parseFence, renderCodeBlock, renderInlineCode } from "fenceline";
import fenceline from "fenceline/marked";
import { Marked } from "marked";

export const fence = (info, code, options = {}) => renderCodeBlock({ ...parseFence(info), code, ...options });
export const builtStyle = (path = "style.css") => readFileSync(`${DIST}/${path}`, "utf8");
export const withoutComments = () => builtStyle().replace(/\/\*.*?\*\//g, "");

export function manualSafelist() {
  const manual = readFileSync(new URL("../../../docs/themes.md", import.meta.url), "utf8");
  return new Function(`return ${/^ {2}safelist: (.+),$/m.exec(manual)[1]}`)();
}

const notes = 'info={"Fine":1} warning={"Odd":2} error={"Bad":3} ins={"New":4} del={"Old":5}';
const states = "{1-5} warning={2-5} error={3-5} ins={4-5} del={5}";
const marks = ["mark", "ins", "del", undefined].flatMap((type, index) =>
  [{}, { description: "Text" }, { href: "#a" }, { description: "Text", href: "#a" }].map((rest, column) => ({
    start: index * 8 + column * 2,
    end: index * 8 + column * 2 + 1,
    type,
    ...rest,
  })),
);

const remarks = {
  name: "remarks",
  markLines(block) {
    const [line] = block.lines;
    block.describe(line, 0, 3, [{ code: "let a: number" }, "Docs"]);
    block.note(line, [{ code: "let a: 1" }], { column: 4, type: "error" });
  },
};

/** Its module makes the client's controls and an editor. Line 2 of the first block is linked to. */
export const everything = {
  body: [
    fence("js id=a lineNumbers guideIndents {3} showInvisibles", "if (a) {\n\tb(1,\u00a0'c\u200b')\n  // \u202e\n}"),
    fence(`js title=a.js caption=Below ${notes}`, `a\nb\nc\nd\n${"long ".repeat(40)}`),
    fence(`js lineNumbers wrap frame=code ${states}`, "a\n  b\nc\nf(1)\nf(2)"),
    fence("js lineNumbers title=b frame=none collapse={2-3} focus={1} rainbowBrackets", "f([{}])\nb\nc"),
    fence("bash prompt wrap title=Shell outputLines=3 {1}", "ls \\\n  -a\nout"),
    fence("console frame=terminal", "$ ls\nout"),
    fence("diff-js lineNumbers", "@@ -1 +1 @@\n-let a = 1\n+let a = 2"),
    fence("ansi", "\x1b[31;42ma\x1b[2mb\x1b[7mc\x1b[0;4;9md"),
    ...[{}, { id: "marks" }].map((id) => fence("text", "x ".repeat(16), { marks, ...id })),
    fence("yaml rtl guideIndents group=g title=one class=fl-dark", "a:\n  b: 1"),
    fence("md group=g title=two", "# A `b` **c**"),
    fence("html", '<a onclick="f(1)" style="top: 0">&amp;</a>'),
    createRenderer({ plugins: [remarks] }).renderCodeBlock({ language: "js", code: "let a", controls: true }),
    fence("js buttons=copy,wrap,download showLanguage lineNumbers maxLines=1", "a\nb\nc\nd\ne"),
    fence("sh title=Shell buttons=wrap,download showLanguage", "a\nb"),
    fence("console copyCommands", "$ ls\nout\n$ pwd"),
    new Marked(fenceline({ controls: true })).parse("```js group=c title=one\na\n```\n```sh group=c title=two\nb\n```"),
    `<p>${renderInlineCode({ language: "js", code: "f(1)" })}</p><div id="editor"></div>`,
  ].join("\n"),
  script: `import "/client/auto.js";
import { createEditor } from "/editor/index.js";
createEditor(document.querySelector("#editor"), { value: "a\\nb", lineNumbers: true });`,
  hash: "#a-L2",
};

/** Opens `everything` with no stylesheet, and with one block's marks hovered. */
export async function openEverything(open, wrap = (body) => body) {
  const { body, ...options } = everything;
  const page = await open(wrap(body), { ...options, styled: false });
  await page.waitForSelector(".fl-editing");
  // A real pointer would come to lie on other things as the stylesheets change.
  const cdp = await page.createCDPSession();
  await cdp.send("DOM.enable");
  await cdp.send("CSS.enable");
  const { root } = await cdp.send("DOM.getDocument");
  const { nodeIds } = await cdp.send("DOM.querySelectorAll", {
    nodeId: root.nodeId,
    selector: "#marks :is(a, .fl-del)",
  });
  for (const nodeId of nodeIds) await cdp.send("CSS.forcePseudoState", { nodeId, forcedPseudoClasses: ["hover"] });
  return page;
}

/** Runs in the page. Loads these stylesheets alone, and reads those properties of all that is ours. */
export function lookUnder(sheets, properties) {
  // A group of tabs has a timer, which each new stylesheet would start again.
  document.adoptedStyleSheets = [...sheets, "* { animation: none !important; --fl-offscreen: visible }"].map((text) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    return sheet;
  });
  for (const animation of document.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
  const ours = ".fenceline, .fl-frame, .fl-tabs, .fl-inline";
  return [...document.querySelectorAll(`:is(${ours}), :is(${ours}) *`)].flatMap((element, index) =>
    ["", "::before", "::after"].flatMap((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      const shown = element.checkVisibility() && (!pseudo || style.content !== "none");
      const hasText = pseudo ? style.content !== '""' : element.textContent || element.localName === "textarea";
      const box = pseudo ? {} : element.getBoundingClientRect();
      const read = (name) => {
        if (/^(?:font|text|line|white|vertical)-/.test(name) && !hasText) return "";
        return (name === "width" || name === "height") && !pseudo ? box[name] : style.getPropertyValue(name);
      };
      const values = shown ? properties.map(read) : [];
      return { what: `${index} ${element.localName}.${element.className}${pseudo}`, values };
    }),
  );
}

/** A line for each kind of element and property that differs. */
export function differences(expected, actual, properties) {
  const found = new Map();
  expected.forEach(({ what, values }, index) => {
    const others = actual[index].values;
    const kind = what.replace(/^\d+ /, "");
    if (values.length !== others.length) found.set(kind, `${what} is ${others.length > 0 ? "shown" : "not shown"}`);
    else
      properties.forEach((name, at) => {
        if (values[at] !== others[at]) found.set(kind + name, `${what} { ${name}: ${values[at]} → ${others[at]} }`);
      });
  });
  return [...found.values()];
}

const sides = (pattern) => ["top", "right", "bottom", "left"].map((side) => pattern.replace("*", side));

/** What decides where things are and how they are painted. */
export const VISIBLE = [
  ..."display position width height top left opacity filter visibility content box-shadow color".split(" "),
  ..."background-color background-image border-top-left-radius border-bottom-right-radius outline-style".split(" "),
  ..."font-family font-size font-weight font-style line-height white-space text-indent vertical-align".split(" "),
  ..."text-decoration-line text-decoration-style text-decoration-color".split(" "),
  ...["margin-*", "padding-*", "border-*-width"].flatMap(sides),
];
