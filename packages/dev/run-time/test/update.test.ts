import { readFileSync } from "node:fs";
import fc from "fast-check";
import { renderCodeBlock } from "fenceline";
import { describe, expect, test } from "vitest";
import { useApp } from "./pages.ts";

const APP = `
  import { hydrate, updateCodeBlock } from "fenceline/client";
  const app = document.querySelector("#app");
  window.hydrate = hydrate;
  window.show = (html) => void updateCodeBlock(app, html);
  window.updateCodeBlock = updateCodeBlock;
  /** The first step after which the page is not as a fresh render, and both sides. */
  window.firstDifference = (steps, isServed) => {
    const fresh = document.createElement("div");
    app.innerHTML = isServed ? steps[0] : "";
    for (const [step, html] of steps.entries()) {
      if (step > 0 || !isServed) show(html);
      fresh.innerHTML = html;
      if (!app.firstChild.isEqualNode(fresh.firstChild)) return [step, app.innerHTML, fresh.innerHTML];
    }
    return null;
  };`;

const sample = (name) => readFileSync(new URL(`../../../../fixtures/samples/${name}`, import.meta.url), "utf8");
const SOURCES = [
  ["ts", sample("cart.ts")],
  ["md", sample("guide.md")],
  ["html", sample("page.html")],
  ["console", "$ ls \\\n -l\na\nb\n$ echo '😀 <b>'\nc\n".repeat(3)],
  ["diff-js", " a\n-let b = 1\n+let b = 2\n c // [!code focus]\n".repeat(4)],
];
const lines = fc.array(fc.integer({ min: 1, max: 14 }), { maxLength: 5 });
const options = fc.record(
  {
    ...Object.fromEntries(["highlight", "del", "collapse", "hide"].map((name) => [name, lines])),
    ...Object.fromEntries(
      ["lineNumbers", "wordWrap", "controls", "showLanguage", "copyCommands", "showInvisibles"].map((name) => [
        name,
        fc.boolean(),
      ]),
    ),
    title: fc.constantFrom("a", "b"),
    caption: fc.constant("c"),
    id: fc.constant("x"),
    maxLines: fc.integer({ min: 1, max: 6 }),
    buttons: fc.subarray(["copy", "wrap", "download"]),
    labels: fc.array(fc.record({ line: fc.integer({ min: 1, max: 5 }), text: fc.constant("l\nm") }), { maxLength: 2 }),
    annotations: fc.array(fc.record({ line: fc.integer({ min: 1, max: 5 }), message: fc.constant("n") }), {
      maxLength: 2,
    }),
    marks: fc.constant([{ text: "a", description: "d" }]),
  },
  { requiredKeys: [] },
);
const render = (language, code, more = {}) => renderCodeBlock({ language, code, onWarning() {}, ...more });
const numbered = (count, tail = "") =>
  Array.from({ length: count }, (_, line) => `let a${line} = ${line};\n`).join("") + tail;
const numRuns = Number(process.env.RUNS ?? 40);

describe("in Chromium", () => {
  const open = useApp(APP);

  test("however the text is cut, each step is as a fresh render", async () => {
    const page = await open();
    const cuts = fc.array(fc.nat(600), { minLength: 2, maxLength: 12 });
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...SOURCES),
        options,
        cuts,
        fc.boolean(),
        async ([language, text], more, ends, isServed) => {
          const steps = ends.sort((a, b) => a - b).map((end) => render(language, text.slice(0, end), more));
          expect(await page.evaluate((...given) => window.firstDifference(...given), steps, isServed)).toBeNull();
        },
      ),
      { numRuns },
    );
  });

  test("so it is when lines come and go anywhere, and the options change", async () => {
    const page = await open();
    const text = fc.subarray([...SOURCES[0][1].split("\n").slice(0, 14), "/*", "", ""]).map((kept) => kept.join("\n"));
    const step = fc.tuple(fc.constantFrom("ts", "ts", "text"), text, fc.oneof(fc.constant({}), options));
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 2, maxLength: 8 }), fc.boolean(), async (blocks, isServed) => {
        const steps = blocks.map((block) => render(...block));
        expect(await page.evaluate((...given) => window.firstDifference(...given), steps, isServed)).toBeNull();
      }),
      { numRuns },
    );
  });

  test.each([{}, { maxLines: 3 }])("only the lines that differ are touched: %j", async (more) => {
    const page = await open();
    const touched = await page.evaluate(
      (before, after) => {
        window.show(before);
        const observer = new MutationObserver(() => {});
        observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
        window.show(after);
        const nodes = observer
          .takeRecords()
          .flatMap((record) => [record.target, ...record.addedNodes, ...record.removedNodes]);
        return [
          ...new Set(
            nodes.flatMap(
              (node) => (node.parentElement ?? node).closest?.(".fl-line")?.dataset.line ?? node.dataset?.line ?? [],
            ),
          ),
        ];
      },
      ...[numbered(120, "le"), numbered(122, "let")].map((code) => render("ts", code, { lineNumbers: true, ...more })),
    );
    expect(touched.sort()).toEqual(["121", "122", "123"]);
  });

  test.each([{}, { controls: true }, { title: "a.ts" }])(
    "a press on Copy outlasts a chunk, and copies it too: %j",
    async (more) => {
      const page = await open();
      await page.evaluate((html) => window.show(html), render("ts", "let a", more));
      await page.evaluate("void hydrate()");
      await page.hover("pre");
      await page.hover(".fl-copy");
      await page.mouse.down();
      await page.evaluate((html) => window.show(html), render("ts", numbered(120), { lineNumbers: true, ...more }));
      await page.mouse.up();
      await page.waitForSelector(".fl-copy[data-state=copied]");
      expect((await page.evaluate(() => navigator.clipboard.readText())).trim()).toBe(numbered(120).trim());
      await page.evaluate((html) => window.show(html), render("ts", numbered(121), more));
      expect(await page.$$(".fl-copy[data-state=copied]:focus")).toHaveLength(1);
    },
  );

  test("with the client running, a streamed block ends as one that it found whole", async () => {
    const page = await open();
    const more = { collapse: "2-4", maxLines: 6, id: "a" };
    const steps = [render("t", ""), ...[1, 3, 5, 12].map((count) => render("ts", numbered(count), more))];
    const [streamed, whole] = await page.evaluate(async (steps) => {
      const app = document.querySelector("#app");
      const settled = () => new Promise((resolve) => setTimeout(resolve)).then(() => app.firstChild.cloneNode(true));
      window.hydrate();
      for (const html of steps) await settled(window.show(html));
      const first = await settled();
      app.innerHTML = steps.at(-1);
      const second = await settled();
      return first.isEqualNode(second) ? [] : [first.outerHTML, second.outerHTML];
    }, steps);
    expect(streamed).toBe(whole);
  });

  test("it takes the block itself too, and names mistakes", async () => {
    const page = await open(`<div id="app">${render("ts", "a")}</div>`);
    const update = (html) =>
      page.evaluate((html) => window.updateCodeBlock(document.querySelector("#app>*"), html).localName, html);
    expect(await update(render("ts", "b"))).toBe("pre");
    expect(await update(render("ts", "c", { title: "t" }))).toBe("figure");
    expect(await page.$eval("#app", (app) => app.textContent)).toBe("t c");
    await expect(update("text")).rejects.toThrow("needs the HTML of one block");
  });
});

describe.each(["chrome", "firefox", "webkit"])("in %s", (browser) => {
  const open = useApp(APP, browser);

  test("the selection, the scroll position, focus and open folds stay, also when colours arrive", async () => {
    const page = await open(undefined, { css: "pre.fenceline { max-height: 120px; overflow: auto }" });
    const more = { collapse: "2-3", maxLines: 8 };
    const head = `// ${"wide ".repeat(60)}\n${numbered(20)}`;
    const state = await page.evaluate(
      (first, ...later) => {
        window.show(first);
        const pre = document.querySelector("pre");
        for (const box of pre.querySelectorAll("input")) box.checked = true;
        pre.focus();
        const all = pre.querySelectorAll(".fl-line");
        getSelection().setBaseAndExtent(all[21].firstChild, 7, all[20].firstChild, 4);
        pre.scrollTo(40, 50);
        for (const html of later) window.show(html);
        const { anchorNode, focusNode } = getSelection();
        return [
          getSelection().getRangeAt(0).toString(),
          [anchorNode, focusNode].map((node) => [...all].findIndex((line) => line.contains(node))),
          [pre.scrollLeft, pre.scrollTop, document.activeElement === pre],
          [...document.querySelectorAll("input")].map((box) => box.checked),
        ];
      },
      render("text", `${head}f(a, con`, more),
      ...["f(a, con", "f(a, const", "f(a, const)\nb"].map((tail) => render("ts", head + tail, more)),
    );
    expect(state).toEqual(["a19 = 19;\nf(a, co", [21, 20], [40, 50, true], [true, true]]);
  });
});
