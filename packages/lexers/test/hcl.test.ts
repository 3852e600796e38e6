import { expect, test } from "vitest";
import { prism, tokensOf, typesAt } from "./lex.ts";

test("where Prism is right, the tokens are Prism's", () => {
  const code = 'locals { # note\n  a = [1.5, true, "b"]\n  c = { "d" = e.f }\n  g = <<EOT\nh\nEOT\n}';
  expect(tokensOf(code, "hcl")).toEqual(tokensOf(code, "hcl", prism.tokenRanges));
});

test.each([
  ['«resource» "a" "b" {}', "keyword"],
  ['resource «"a" "b"» {}', "string"],
  ["a = «max»(1, 2)", "function"],
  ["a = max«(»1, 2)", "punctuation"],
  ["a = «provider::b::c»(1)", "function"],
  ['a = "${«var».b}"', "string interpolation variable"],
  ["a = b«.for.0»", ""],
  ["«in» = 1", "property"],
  ["a = { «b» : 1 }", "property"],
  ['a = (b ?\n  «"c"» :\n  d)', "string"],
  ["a = { for k in b : «k» => 1 }", ""],
  ["a = { for k, «v» in {} : k => v }", ""],
  ['a = "${f("}", «1»)}"', "string interpolation number"],
  ['a = "${{ b = 1 }.b} «c»"', "string"],
  ['a = "«$${b} %%{c} // d»"', "string"],
  ['a = "%{ «if» b }c%{ endif }"', "string interpolation keyword"],
  ['a = <<-EOT\n  «"b # EOT»\n  EOT', "heredoc string"],
  ["a = <<EOT\n${«b»}\nEOT", "heredoc string interpolation"],
  ["a = <<EOT\n${open\nEOT\n«b» = 1", "property"],
  ['a = "open\n«b» = 1', "property"],
  ['a = "${open"\n«b» = 1', "property"],
])("%j is %j", (marked, types) => {
  expect(typesAt(marked, "hcl")).toBe(types);
});
