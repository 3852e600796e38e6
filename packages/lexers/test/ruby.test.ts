import { describe, expect, test } from "vitest";
import { typesAt } from "./lex.ts";

const STRING = "string-literal string";
const HEREDOC = "string-literal heredoc-string string";
const REGEX = "regex-literal regex";

describe("Ruby", () => {
  test.each([
    ["«has_many» :items", "function"],
    ["«items» if ready", ""],
    ["«total» = 1", ""],
    ["a.«end»", "function"],
    ["a\n  .«class»", "function"],
    ["«include» = 1", ""],
    ["f(«if:» 1)", "symbol"],
    ["a ? «b» : c", ""],
    ["a ? 1«:»b", "operator"],
    ["«Net»::HTTP", "class-name"],
    ["«MAX» = 1", "constant"],
    ["def «end=»(a) end", "function"],
    ["def «/»(a) end", "function"],
    ["def self.a(b, *«c») end", "parameter"],
    ["def a b, «c»\nend", "parameter"],
    ["def a(b = f(1, «c»)) end", ""],
    ["def a b\n  c, «d» = 1", ""],
    ["each { |a, («b», c)| a | d }", "parameter"],
    ["each { |a| a | «d» }", ""],
    ["->(«a») { a }", "parameter"],
    ["a / «b» / c", ""],
    ["a.size /«2»\nb = 1 / 2", "number"],
    ["puts «/a b/i»", REGEX],
    ["a %«b»", ""],
    ["a = «%w[b [c] d]»", STRING],
    ["a = «%r{b{2}}x»", REGEX],
    ['a = «?"» + b', "char"],
    ["a = «$'» + b", "variable"],
    ['"a #{ {b: "}"}[«1»] } c"', `${STRING} interpolation number`],
    ['"a «#@b»"', `${STRING} interpolation variable`],
    ["'«#{a}»'", STRING],
    ["f(<<~A, «1»)\n  b\nA", "number"],
    ["f(<<~A, <<~B)\n  a\nA\n  «b 'c»\nB", HEREDOC],
    ["a = <<A\n  A\n«b»\nA", HEREDOC],
    ["a = <<~'A'\n  «#{b}»\nA", HEREDOC],
    ["a = <<~A\r\n  b\r\n  A\r\n«1»", "number"],
    ["list <<item\n«1»", "number"],
    ["=begin\n«def a»\n=end", "comment"],
    ["__END__\n«def it's»", ""],
    ['a = "open\n«1»', "number"],
    ["it's odd\n«1» + 'a'", "number"],
  ])("%j is %j", (marked, types) => {
    expect(typesAt(marked, "ruby")).toBe(types);
  });
});

describe("ERB", () => {
  const ISLAND = "erb ruby language-ruby";

  test.each([
    ["<% «if» a %><p>", `${ISLAND} keyword`],
    ['<a href="<%= a(«1») %>">', `tag attr-value ${ISLAND} number`],
    ["<% # note %>«text»", ""],
    ['<% "open %><«p»>', "tag tag"],
    ["<%# «if» %>", "comment"],
    ["<%% «if» %>", ""],
  ])("%j is %j", (marked, types) => {
    expect(typesAt(marked, "html+erb")).toBe(types);
  });
});
