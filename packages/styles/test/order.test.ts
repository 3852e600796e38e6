import { usePages } from "@fenceline/testing";
import CleanCSS from "clean-css";
import cssnano from "cssnano";
import { transform } from "lightningcss";
import postcss from "postcss";
import { PurgeCSS } from "purgecss";
import { describe, expect, test } from "vitest";
import {
  builtStyle,
  differences,
  everything,
  lookUnder,
  manualSafelist,
  openEverything,
  VISIBLE,
  withoutComments,
} from "./look.ts";

const open = usePages();

/** Every pair of rules changes places, so any that wins by its order loses. */
function reverse(css) {
  const root = postcss.parse(css);
  root.walkAtRules(({ nodes }) => void nodes?.reverse());
  root.nodes.reverse();
  return root.toString();
}

const nano = async (css, preset) => (await postcss([cssnano({ preset })]).process(css, { from: undefined })).css;
const clean = (css) =>
  new CleanCSS({ level: { 1: { all: false, removeWhitespace: true }, 2: { all: true } } }).minify(css).styles;
const lightning = (css, targets) =>
  String(transform({ filename: "style.css", code: Buffer.from(css), minify: true, targets }).code);

/** With the manual's recipe, on the HTML as it is before the client runs. */
async function purge() {
  const content = [{ raw: everything.body, extension: "html" }];
  return (await new PurgeCSS().purge({ content, css: [{ raw: withoutComments() }], safelist: manualSafelist() }))[0]
    .css;
}

const REWRITES = {
  "in reverse": reverse,
  "through cssnano": (css) => nano(css, "default"),
  "through clean-css": (css) => new CleanCSS({ level: 2 }).minify(css).styles,
  "through cssnano and a restructuring clean-css, as in Docusaurus": async (css) => clean(await nano(css, "default")),
  "through Lightning CSS": (css) => lightning(css, { chrome: 123 << 16 }),
  "through PurgeCSS": purge,
};

const MEDIA = {
  light: {},
  dark: { features: [{ name: "prefers-color-scheme", value: "dark" }] },
  print: { media: "print", features: [{ name: "prefers-color-scheme", value: "dark" }] },
  "forced colours": { features: [{ name: "forced-colors", value: "active" }] },
};

describe.each(Object.entries(MEDIA))("in %s", (_name, emulated) => {
  test("the stylesheet looks the same in any order, and through minifiers", async () => {
    const page = await openEverything(open);
    await (await page.createCDPSession()).send("Emulation.setEmulatedMedia", emulated);
    const expected = await page.evaluate(lookUnder, [builtStyle()], VISIBLE);
    for (const [how, css] of await rewritten) {
      expect.soft(differences(expected, await page.evaluate(lookUnder, [css], VISIBLE), VISIBLE), how).toEqual([]);
    }
  });
});

const rewritten = Promise.all(
  Object.entries(REWRITES).map(async ([how, rewrite]) => [how, await rewrite(builtStyle())]),
);
