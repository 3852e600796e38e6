import { expect, test } from "vitest";
import { fence, render } from "./render.ts";

const tags = (text) => String.fromCodePoint(...[...text].map((char) => 0xe0000 + char.charCodeAt(0)));
const labels = (code, options) => {
  const block = render({ language: "js", code, ...options });
  expect(block.text).toBe(code);
  return block.all("fl-bidi").map(({ properties }) => properties.dataText);
};

test.each([
  [`a${tags("run")}b`, ["U+E0072 and 2 more"]],
  ["let \u3164 = 1", ["U+3164"]],
  ["a\ufe00 + 1\ufe0f", ["U+FE00", "U+FE0F"]],
  ["'😀\u{e0100}\u{e0101}'", ["U+E0100 and 1 more"]],
  [`'🏴${tags("no such region\x7f")}'`, ["U+E006E and 14 more"]],
])("%j has its hidden characters named", (code, expected) => {
  for (const options of [{}, { showInvisibles: true }, { rtl: true }]) expect(labels(code, options)).toEqual(expected);
});

test.each(["❤️ ©️ ☺︎", "1️⃣", `🏴${tags("gbsct\x7f")}`, "🏳️‍🌈", "葛\u{e0100}", "\u1100\u1160"])(
  "%j is left alone",
  (text) => {
    expect(labels(`"${text}"`)).toEqual([]);
  },
);

test.each([
  ["sh", "npm\xa0ci # a\xa0b", 1],
  ["console", "$\xa0ls\xa0-l\n1\xa0kB", 1],
  ["sh showInvisibles", "npm\xa0ci", 1],
  ["sh", "│\xa0\xa0 └── a", 0],
  ["js", "a\xa0= 1", 0],
])("a no-break space in [%s] %j is marked %i times", (info, code, count) => {
  expect(fence(info, code).all("fl-nbsp")).toHaveLength(count);
});
