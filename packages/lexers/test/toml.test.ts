import { expect, test } from "vitest";
import { prism, tokensOf, typesAt } from "./lex.ts";

test("where Prism is right, the tokens are Prism's", () => {
  const code = `[a."b"] # note\nc.d = [1_0, -2.5e3, true, 'e', { f = 1979-05-27T07:32:00Z }]\n[[g]]\nh = """\ni"""`;
  expect(tokensOf(code, "toml")).toEqual(tokensOf(code, "toml", prism.tokenRanges));
});

test.each([
  ['a = [\n  [«"b"»],\n]', "string"],
  ["a = [\n  [«1»]\n]", "number"],
  ["a = {\n  «b» = 1,\n}", "key property"],
  ["a = [{\n  b = 1,\n},\n  [«1»]]", "number"],
  ["a = «07:32»", "date number"],
  ['a = """b"«"""» # c', "string"],
  ['a = """b\\"""\n«c = 1»"""', "string"],
  ["a = '''b\\'''\n«c» = 1", "key property"],
  ["a = 'C:\\' «# b»", "comment"],
  ["«1.true» = 2", "key property"],
  ["a = «1.2.3»", ""],
  ['a = "open\n«b» = "c"', "key property"],
  ["a = [open\nb = 1\n[«c»]", "table class-name"],
  ["a = <it's «# b»", "comment"],
])("%j is %j", (marked, types) => {
  expect(typesAt(marked, "toml")).toBe(types);
});
