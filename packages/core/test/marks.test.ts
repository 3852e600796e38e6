import { classesOf, textOf } from "@fenceline/testing";
import { describe, expect, test } from "vitest";
import { codes, fence, property, render } from "./render.ts";

const marked = (code, ...marks) => render({ language: "js", code, marks });

describe("marks", () => {
  test("one element across tokens, and one for each line", () => {
    expect(marked('f("ab", 1)', { text: 'b", 1' }).texts("mark")).toEqual(['b", 1']);
    expect(marked("a(\nb)", { pattern: /\(\s+b/ }).texts("mark")).toEqual(["(", "b"]);
  });

  test("overlapping marks each cover their text", () => {
    const block = marked(
      "abcdef",
      { text: "abcd", class: "x" },
      { text: "cdef", class: "y" },
      { text: "d", class: "z" },
    );
    expect(["x", "y", "z"].map((name) => block.texts(name).join(""))).toEqual(["abcd", "cdef", "d"]);
  });

  test("offsets count in the code as given", () => {
    expect(marked("\ufeffa\r\nb // highlight-line\r\ncd", { start: 26, end: 27 }).texts("mark")).toEqual(["d"]);
    expect(codes(marked("a", { start: 0, end: 5 }))).toEqual(["mark-out-of-range"]);
  });

  test("occurrences, lines and types", () => {
    expect(marked("a1 a2 a3", { pattern: /a\d/y, occurrences: "2-3", type: "del" }).texts("del")).toEqual(["a2", "a3"]);
    expect(marked("a1\na2", { pattern: /(?<name>a)\d|x*/u, lines: [2] }).texts("mark")).toEqual(["a2"]);
  });

  test("links and descriptions", () => {
    const [link] = marked("go()", { text: "go", href: "/api?a=1&b", description: "Starts" }).all("a");
    expect(link.properties).toMatchObject({ href: "/api?a=1&b", dataDescription: "Starts", tabIndex: 0 });
    expect(marked("abc", { text: "abc", href: "#a" }, { text: "b", href: "#b" }).texts("a")).toEqual(["abc"]);
  });

  test.each(["javascript:x", " JaVa\nscript:x", "\x01javascript:x", "data:text/html,x", "vbscript:x", "file:///a"])(
    "%j is refused",
    (href) => {
      const block = marked("go", { text: "go", href });
      expect([block.all("a"), block.text, codes(block)]).toEqual([[], "go", ["unsafe-link"]]);
    },
  );
});

test("describe gets each token's types, language and text", () => {
  const describe = (types, language, text) => types[0] === "property" && `${text} in ${language}`;
  const block = render({ language: "html", code: "<style>a{color:red}</style>", describe });
  expect(block.all("span").flatMap((node) => node.properties.dataDescription ?? [])).toEqual(["color in css"]);
  expect(block.text).toBe("<style>a{color:red}</style>");
});

test("rainbow brackets go by depth, outside strings and comments", () => {
  const block = fence("js rainbowBrackets", 'f([`${a}`, ")"]) /* ( */ ]');
  expect([1, 2, 3].map((depth) => block.texts(`fl-bracket-${depth}`))).toEqual([
    ["(", ")"],
    ["[", "]"],
    ["${", "}"],
  ]);
});

describe("lines", () => {
  test("states, and hidden lines that still give their context", () => {
    const block = fence("js hide={1} focus={2} error={3} warning={4} lineNumbers", "/*\na */\nb\nc");
    expect(block.lines.map(({ classes }) => classes)).toEqual([["focused"], ["fl-error"], ["fl-warning"]]);
    expect([block.line(1).tokens, property(block, "dataLine")]).toEqual([[["comment", "a */"]], ["1", "2", "3"]]);
  });

  test("labels and annotations are no part of the text", () => {
    const block = fence('js ins={"New":1} error={"Bad":1-2} info={"Note":2}', "a\nb");
    const rows = block.all("code")[0].children.map((node) => node.properties.dataText ?? textOf(node));
    expect([rows, block.text]).toEqual([["New", "a\n", "b", "Bad", "Note"], "a\nb"]);
  });

  test("folds keep numbers and text", () => {
    const block = fence("js collapse={1-2,4} lineNumbers", "a\nb\nc\nd");
    expect([block.texts("fl-fold"), property(block, "dataLine")]).toEqual([
      ["a\nb\n", "d"],
      ["1", "2", "3", "4"],
    ]);
    expect(block.all("input").map((node) => node.properties.ariaLabel)).toEqual(["2 folded lines", "1 folded line"]);
  });

  test("an id names each line by its number", () => {
    const block = fence("js id=setup showLineNumbers=5", "a\nb");
    expect([block.pre.properties.id, property(block, "id")]).toEqual(["setup", ["setup-L5", "setup-L6"]]);
  });
});

describe("frames", () => {
  test.each([
    ["js", undefined],
    ["js frame=none", undefined],
    ["js title=a.js", "fl-frame-code"],
    ["bash title=Install", "fl-frame-terminal"],
    ["bash title=install.sh", "fl-frame-code"],
    ["bash frame=auto", "fl-frame-terminal"],
    ["js frame=terminal", "fl-frame-terminal"],
    ["js caption=Hi", "fl-frame-none"],
  ])("[%s] is %s", (info, look) => {
    expect(fence(info, "a").all("figure").map(classesOf)).toEqual(look ? [["fl-frame", look]] : []);
  });

  test("a figure has one figcaption", () => {
    const block = fence("js title=T caption=C", "a");
    expect([block.texts("fl-title"), block.texts("figcaption")]).toEqual([["T"], ["C"]]);
  });
});
