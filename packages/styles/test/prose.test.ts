import { readFileSync } from "node:fs";
import { usePages } from "@fenceline/testing";
import { describe, expect, test } from "vitest";
import { builtStyle, differences, fence, lookUnder, openEverything, VISIBLE } from "./look.ts";
import { PROSE_STYLES } from "./prose-styles.ts";

const open = usePages();
const OKAIDIA = readFileSync(
  new URL("../../grammars/node_modules/prismjs/themes/prism-okaidia.css", import.meta.url),
  "utf8",
);

/** What a page may rightly hand down to a block: its width, the size of a rem, and the text around it. */
const PAGE = `html { font-size: 16px !important } main { position: relative } main > p { margin: 20px 0 !important }
main, main > p { width: 600px !important; max-width: none !important; padding: 0 !important; color: teal !important;
  font: 400 16px / 20px serif !important }`;

describe.each(PROSE_STYLES)("%s", (_name, classes, css) => {
  const wrap = (body) => `<main class="${classes}"><p>Before</p>${body}<p>After</p></main>`;

  test("changes nothing, before or after the stylesheet", async () => {
    const page = await openEverything(open, wrap);
    const ours = builtStyle();
    const expected = await page.evaluate(lookUnder, [ours, PAGE], VISIBLE);
    for (const [order, sheets] of Object.entries({ before: [css, ours], after: [ours, css] })) {
      const actual = await page.evaluate(lookUnder, [...sheets, PAGE], VISIBLE);
      expect.soft(differences(expected, actual, VISIBLE), order).toEqual([]);
    }
  });

  test("leaves the user's overrides and a Prism theme to win", async () => {
    const page = await open(wrap(fence("js", "true")), { styled: false });
    const colours = async (...sheets) => {
      const look = await page.evaluate(lookUnder, sheets, ["background-color", "color"]);
      const [pre, token] = ["pre", "token"].map((part) => look.find(({ what }) => what.includes(part)).values);
      return [...pre, token[1]];
    };
    const own = ["rgb(1, 1, 1)", "rgb(2, 2, 2)", "rgb(3, 3, 3)"];
    const properties = `:root { --fl-background: ${own[0]}; --fl-foreground: ${own[1]}; --fl-constant: ${own[2]} }`;
    const rules = `pre.fenceline[class] { background: ${own[0]}; color: ${own[1]} } .token.boolean { color: ${own[2]} }`;
    for (const override of [properties, rules]) expect(await colours(override, builtStyle(), css)).toEqual(own);

    const [bridge, okaidia] = [
      builtStyle("themes/prism.css"),
      ["rgb(39, 40, 34)", "rgb(248, 248, 242)", "rgb(174, 129, 255)"],
    ];
    expect(await colours(builtStyle(), css, bridge, OKAIDIA)).toEqual(okaidia);
    expect(await colours(css, OKAIDIA, bridge, builtStyle())).toEqual(okaidia);
  });
});
