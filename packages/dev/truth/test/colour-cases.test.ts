// Model-labelled snippets. Each stands for a kind of fault, and `want` applies to the text between « and ».
import { readFileSync } from "node:fs";
import { usePages } from "@fenceline/testing";
import { renderCodeBlock, tokenRanges } from "fenceline";
import { describe, expect, test } from "vitest";
import { decisiveTypes } from "../src/shown.ts";

const cases = readFileSync(new URL("colour-cases.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .map(({ language, want, code: marked }) => ({
    name: `${language}: ${want} in ${JSON.stringify(marked)}`,
    language,
    want,
    code: marked.replace(/[«»]/g, ""),
    start: marked.indexOf("«"),
    end: marked.indexOf("»") - 1,
  }));
const isOfColour = ({ want }) => ["plain", "coloured", "uniform"].includes(want);
/** Prism's other names for a kind. */
const ALSO = { keyword: ["rule"], string: ["char", "scalar"] };

test.each(cases.filter((one) => !isOfColour(one)).map((one) => [one.name, one]))(
  "%s",
  (_, { language, want, code, start, end }) => {
    const type = want.replace("not-", "");
    const names = [type, ...(ALSO[type] ?? [])];
    const ranges = tokenRanges(code, language);
    for (let at = start; at < end; at++) {
      if (!code[at].trim()) continue;
      const types = decisiveTypes(ranges.find((range) => range.start <= at && at < range.end)?.types ?? []);
      expect(
        types.some((name) => names.includes(name)),
        `"${code[at]}" is [${types}]`,
      ).toBe(type === want);
    }
  },
);

describe("in a browser", () => {
  const open = usePages();

  test.each(cases.filter(isOfColour).map((one) => [one.name, one]))(
    "%s",
    async (_, { language, want, code, start, end }) => {
      const page = await open(
        renderCodeBlock({ language, code }) + renderCodeBlock({ language: "json", code: ",", id: "comma" }),
      );
      const { colours, foreground, punctuation } = await page.evaluate(() => {
        const colourOf = (element) => getComputedStyle(element).color;
        const root = document.querySelector("code");
        const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
        const colours = [];
        for (let node = walker.nextNode(); node; node = walker.nextNode()) {
          colours.push(...new Array(node.length).fill(colourOf(node.parentElement)));
        }
        return { colours, foreground: colourOf(root), punctuation: colourOf(document.querySelector("#comma .token")) };
      });
      const found = [...new Set(colours.slice(start, end).filter((_, index) => code[start + index].trim()))];
      if (want === "plain") expect(found).toEqual([foreground]);
      else if (want === "uniform") expect(found).toHaveLength(1);
      else expect(found.filter((colour) => colour === foreground || colour === punctuation)).toEqual([]);
    },
  );
});
