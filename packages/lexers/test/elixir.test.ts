import { createRenderer } from "fenceline/core";
import { describe, expect, test } from "vitest";
import { typesAt } from "./lex.ts";

describe("Elixir", () => {
  test.each([
    ["«alias» Shop.Item", "keyword"],
    ["«alias» = 1", ""],
    ["f(«for:» 1)", "atom symbol"],
    ["a.«end»", ""],
    ["«Shop.Item».new", "module class-name"],
    ["Shop.«new»", "function"],
    [":ets.«new»", "function"],
    ["a |> «trim»", "function"],
    ["«field» :name", "function"],
    ["«schema» do\nend", "function"],
    ["if «ready» do\nend", ""],
    ["&«valid?»/1", "function"],
    ["a«::»binary", "operator"],
    ['[«?"», 1]', "char"],
    ["[«?#», 1]", "char"],
    ["«~r/a\\/b/iu»", "regex"],
    ['~S"""\n«#{a} "b"»\n"""', "string"],
    ["~s(a #{f(«1»)})", "string interpolation number"],
    ["«@spec» a :: b", "attribute annotation"],
    ['~H"""\n<«p»>a</p>\n"""', "language-heex tag tag"],
    ['~H"""\n<p {\n"""\n«1»', "number"],
    ['a = "open\n«1»', "number"],
  ])("%j is %j", (marked, types) => {
    expect(typesAt(marked, "elixir")).toBe(types);
  });

  test("a template is a string to a renderer without HEEx", async () => {
    const { default: elixir } = await import("fenceline/languages/elixir");
    const { tokenRanges } = createRenderer({ languages: [elixir] });
    const types = tokenRanges('~H"""\n<p>a</p>\n"""', "elixir").map((range) => range.types.join());
    expect(new Set(types)).toEqual(new Set(["string"]));
  });
});

describe("HEEx", () => {
  const ISLAND = "heex language-elixir";

  test.each([
    ["<«.link» to={a}>", "tag tag class-name"],
    ["</«:col»>", "tag tag class-name"],
    ["<.link «to»={a}>", "tag attr-name"],
    ['<p a={%{b: "}>"}[«1»]}>', `tag attr-value ${ISLAND} number`],
    ["<p>{«@a»}</p>", `${ISLAND} attribute variable`],
    ['<p a="«{b}»">', "tag attr-value"],
    ["<style>p { «color»: red }</style>", "style language-css property"],
    ["<%!-- «%> {a}» --%>", "comment"],
    ["{ open\n<«p»>", "tag tag"],
  ])("%j is %j", (marked, types) => {
    expect(typesAt(marked, "heex")).toBe(types);
  });

  test("in EEx, braces are text", () => {
    expect(typesAt("<p>«{@a}»</p>", "eex")).toBe("");
    expect(typesAt("<p><%= «if» a do %></p>", "eex")).toBe("eex language-elixir keyword");
  });
});
