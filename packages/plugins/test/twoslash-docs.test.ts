import { textOf } from "@fenceline/testing";
import twoslash from "fenceline/twoslash";
import { expect, test } from "vitest";
import { fenceWith, useFolder } from "./hosts.ts";

const { folder: root } = useFolder();
const fence = fenceWith(twoslash({ root, compilerOptions: { lib: ["es5"], types: [] } }));

/** The paragraphs after the signature, with each element as `name«text»`, and a link's address for its name. */
function docsFor(comment) {
  const block = fence(
    "ts twoslash",
    `/**\n${comment.replace(/^/gm, " * ")}\n */\nlet a;\nlet other;\n// ---cut---\na = 1;`,
    { strict: true },
  );
  const show = (node) => {
    if (node.type === "text" || node.tagName === "i") return textOf(node);
    const inside = node.children.map(show).join("");
    return node.tagName === "span" ? inside : `${node.properties.href ?? node.tagName}«${inside}»`;
  };
  return block.all("fl-hovers")[0].children[0].children.slice(1).map(show);
}

test.each([
  ["Is **bold**, _slanted_\nand `code`.\n\nMore.", ["Is b«bold», em«slanted» and samp«code».", "More."]],
  [
    "[One](https://a.dev), [two][b], https://c.dev.\n\n[b]: https://b.dev",
    ["https://a.dev«One», https://b.dev«two», https://c.dev«https://c.dev»."],
  ],
  ["[Bad](javascript:alert(1)) and [near](./a)", ["Bad and near"]],
  [
    "{@link https://a.dev | Home}, {@link other}, {@link other | that}, {@link gone}.",
    ["https://a.dev«Home», samp«other», that, samp«gone»."],
  ],
  [
    "A.\n@see {@link https://a.dev Home}\n@deprecated Use {@link other the other}",
    ["A.", "@deprecated Use the other", "@see https://a.dev«Home»"],
  ],
  ["A.\n@see https://a.dev/b", ["A.", "@see https://a.dev/b«https://a.dev/b»"]],
  ["<img src=a onerror=b>\n<b>Array<T></b>", ["<img src=a onerror=b> <b>Array<T></b>"]],
  ["Use:\n```nonesuch\na\n  b\n```\n- one\n- two", ["Use:", "samp«a\n  b»", "• one", "• two"]],
  ["@example\na * b * c", ["@example", "samp«a * b * c»"]],
])("%j", (comment, paragraphs) => {
  expect(docsFor(comment)).toEqual(paragraphs);
});

test("long documentation ends after a paragraph or a sentence, and says so", () => {
  const long = "It goes on and on. ".repeat(150);
  expect(docsFor(`Short.\n\n${long}\n@since 1`)).toEqual(["Short. …", "@since 1"]);
  expect(docsFor(long)).toEqual([`${"It goes on and on. ".repeat(21)}…`]);
});
