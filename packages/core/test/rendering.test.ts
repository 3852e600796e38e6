import { classesOf, inspect } from "@fenceline/testing";
import { createRenderer, highlight, renderCodeBlock, renderInlineCode, tokenize, tokenRanges } from "fenceline";
import { describe, expect, test, vi } from "vitest";
import { codes, fence, property, render } from "./render.ts";

describe("markup", () => {
  test("is as the contract gives it", () => {
    const prompt = { user: "ana", host: "web" };
    expect(
      renderCodeBlock({ language: "bash", code: "echo hi\nhi\n", lineNumbers: true, outputLines: "2", prompt }),
    ).toBe(
      '<pre class="fenceline language-bash fl-numbers" tabindex="0" translate="no"><code data-rows="2" data-columns="23">' +
        '<span class="fl-line" data-line="1" data-prompt="[ana@web] $"><span class="token builtin class-name">echo</span> hi\n</span>' +
        '<span class="fl-line fl-output" data-line="2">hi</span></code></pre>',
    );
  });

  test("a comment over three lines gives three balanced lines", () => {
    const block = fence("js {2}", "/* up\nmid\ndown */");
    expect(block.lines.map((line) => line.tokens)).toEqual([
      [["comment", "/* up"]],
      [["comment", "mid"]],
      [["comment", "down */"]],
    ]);
    expect(block.linesWith("highlighted")).toEqual([2]);
  });

  test("one final newline goes, and blank lines stay", () => {
    expect(render({ code: "\na\n\n" }).lines.map(({ text }) => text)).toEqual(["", "a", ""]);
    expect(render({ value: "" }).lines).toHaveLength(1);
  });

  test("tabs and non-breaking spaces survive", () => {
    expect(fence("makefile", "all:\n\ttrue a\u00a0b").text).toBe("all:\n\ttrue a\u00a0b");
  });

  test.each(["a // b\r\nc\r\n", "a // b\rc\r", "\ufeffa // b\nc"])(
    "%j gives the rows of the same text with LF",
    (code) => {
      expect(fence("js", code).html).toBe(fence("js", "a // b\nc").html);
    },
  );

  test("NUL leaves a trace", () => {
    expect(render({ code: "a\0b" }).text).toBe("a\ufffdb");
  });
});

describe("options", () => {
  test("line sets count typed lines, whatever the first number", () => {
    const block = render({
      code: "a\nb\nc",
      lineNumbers: true,
      lineNumberStart: 9998,
      highlight: [1],
      ins: "2",
      del: "3",
    });
    expect(property(block, "dataLine")).toEqual(["9998", "9999", "10000"]);
    expect(block.lines.map(({ classes }) => classes)).toEqual([["highlighted"], ["inserted"], ["deleted"]]);
    expect(block.pre.properties.dataDigits).toBe("5");
  });

  test("a range beyond the block warns, and the rest applies", () => {
    const block = render({ code: "a\nb", highlight: "2-999999999" });
    expect(block.linesWith("highlighted")).toEqual([2]);
    expect(block.warnings[0].message).toMatch(/"highlight" names line 999999999.*ends at line 2/);
  });

  test("guides run through blank lines, by the code's own step", () => {
    const block = render({ code: "a\n    b\n\n    c\n\n        d\n\ne", guideIndents: true });
    expect(property(block, "dataIndent")).toEqual([undefined, "4", "4", "4", "5", "8", "1", undefined]);
    expect(block.pre.properties.dataGuideStep).toBe("4");
  });

  test("tabs count to the next stop", () => {
    expect(property(render({ code: " \ta", wordWrap: true, tabSize: 8 }), "dataIndent")).toEqual(["8"]);
    expect(property(render({ code: " \ta", wordWrap: true, preserveIndent: false }), "dataIndent")).toEqual([
      undefined,
    ]);
  });

  test("class, rtl, props and addLineClass", () => {
    const block = render({
      code: "a\nb",
      class: "x y",
      rtl: true,
      props: { a: "<'\">" },
      meta: { secret: 1 },
      addLineClass: (n) => n === 2 && "two",
    });
    expect(classesOf(block.pre)).toEqual(["fenceline", "language-text", "x", "y"]);
    expect(block.pre.properties.dir).toBe("rtl");
    expect(JSON.parse(block.pre.properties.dataProps)).toEqual({ a: "<'\">" });
    expect(block.linesWith("two")).toEqual([2]);
    expect(block.html).not.toContain("secret");
  });

  test("tokenizeCallback changes tokens, but not the grammar or the text", () => {
    const before = fence("bash", "echo $HOME").html;
    const tokenizeCallback = (tokens, language) => {
      tokens[0].alias = language;
    };
    expect(render({ language: "bash", code: "echo $HOME", tokenizeCallback }).html).toContain(
      '"token builtin bash">echo',
    );
    expect(fence("bash", "echo $HOME").html).toBe(before);
    expect(() => render({ code: "a", tokenizeCallback: (tokens) => tokens.pop() })).toThrow(/changed the text/);
  });

  test.each([
    [{ tabSize: "4" }, 'Option "tabSize" must be a whole number from 1 to 16, but got "4".'],
    [{ highlight: "3-1" }, /"highlight" must be a line set.*"3-1"/],
    [{ marks: [{ text: 1 }] }, 'Option "marks[0].text" must be a string, but got 1.'],
    [{ marks: [{ start: 1 }] }, /"marks" must be an array of/],
    [{ prompt: { user: 5 } }, /"prompt.user" must be a string/],
    [{ code: undefined }, 'Option "code" must be a string, but got undefined.'],
    [{ props: { a: 1n } }, /"props" must be JSON/],
  ])("%o is refused by name", (options, message) => {
    expect(() => render({ code: "a", ...options })).toThrow(message);
  });

  test("a misspelt option warns with the nearest name", () => {
    expect(render({ code: "a", lineNumber: true }).warnings[0].message).toContain('Did you mean "lineNumbers"?');
  });

  test("strict throws a warning", () => {
    expect(() => render({ code: "a", language: "nosuch", strict: true })).toThrow(/Unknown language "nosuch"/);
  });

  test("by default a warning goes to the console once", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const renderer = createRenderer();
    for (const code of ["a", "b"]) renderer.renderCodeBlock({ code, language: "pyhton" });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Did you mean "python"?')]]);
    warn.mockRestore();
  });

  test("defaults apply, and collections add to them", () => {
    const renderer = createRenderer({ defaults: { lineNumbers: true, class: "site", props: { a: 1 } } });
    const block = render({ code: "a", class: "own", props: { b: 2 }, lineNumbers: undefined }, renderer);
    expect(classesOf(block.pre)).toEqual(expect.arrayContaining(["fl-numbers", "site", "own"]));
    expect(block.pre.properties.dataProps).toBe('{"a":1,"b":2}');
    expect(property(render({ code: "a", lineNumbers: false }, renderer), "dataLine")).toEqual([undefined]);
    expect(() => createRenderer({ lineNumbers: true })).toThrow(/go in "defaults"/);
  });
});

describe("plain text", () => {
  test.each(["text", "nosuch", undefined])("in %s it is shown as typed", (language) => {
    const block = render({ language, code: "<u>x</u> &amp;" });
    expect(block.text).toBe("<u>x</u> &amp;");
    expect(codes(block)).toEqual(language === "nosuch" ? ["unknown-language"] : []);
  });
});

describe("the smaller functions", () => {
  const code = "\ufefflet a = `x${1}`\r\n\r";

  test("keep their text exactly", () => {
    expect(highlight(code, "js").replace(/<[^>]+>/g, "")).toBe(code);
    expect(tokenize("a\r\n", "text")).toEqual(["a\r\n"]);
  });

  test("tokenize gives Prism-shaped tokens", () => {
    expect(tokenize("let a", "js")).toEqual([{ type: "keyword", content: "let", alias: undefined, length: 3 }, " a"]);
  });

  test("tokenRanges names the tokens around each range", () => {
    const ranges = tokenRanges(code, "js").map(({ start, end, types }) => [code.slice(start, end), types.join(" ")]);
    expect(ranges).toContainEqual(["let", "keyword"]);
    expect(ranges).toContainEqual(["1", "template-string interpolation number"]);
  });

  test("inline code is coloured, by language or by token type", () => {
    expect(renderInlineCode({ language: "js", code: "a<1" })).toBe(
      '<code class="fl-inline language-js" translate="no">a<span class="token operator">&lt;</span><span class="token number">1</span></code>',
    );
    expect(inspect(renderInlineCode({ language: ".function", code: "go" })).texts("function")).toEqual(["go"]);
  });
});
