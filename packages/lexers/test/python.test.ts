import { describe, expect, test } from "vitest";
import { prism, tokensOf, typesAt } from "./lex.ts";

const expectTypes = (marked, types) => expect(typesAt(marked, "python")).toBe(types);
const FIELD = "string-interpolation interpolation";

test("where Prism is right, the tokens are Prism's", () => {
  const code = [
    "@app.get('/')",
    "async def f():  # note",
    '    """Doc."""',
    '    return f"x {a.b!r:>3} {{y}}" if a >= 1.5e3 else None',
    "class A(): pass",
    "match len(a):",
    "    case _: pass",
  ].join("\n");
  expect(tokensOf(code, "python")).toEqual(tokensOf(code, "python", prism.tokenRanges));
});

describe("strings", () => {
  test.each([
    ['f"{a[«"b"»]} c"', `${FIELD} string`],
    ['f"{a["b"]} «c»"', "string-interpolation string"],
    ['t"{f"{«1»}"}"', `${FIELD} ${FIELD} number`],
    ['f"{a:«#x»}"', `${FIELD} format-spec`],
    ['f"{a:>{«len»(b)}}"', `${FIELD} interpolation builtin`],
    ['f"{a «!=» b}"', `${FIELD} operator`],
    ['f"{a[1:«2»]}"', `${FIELD} number`],
    ['f"\\N{«EM DASH»}"', "string-interpolation string"],
    ['rf"\\N{«a»}"', FIELD],
    ['f"{\n  a «# b»\n}"', `${FIELD} comment`],
    ['f"""a\n"«b»" {c}"""', "string-interpolation string"],
    ["r'\\'«a»'", "string"],
    ["'a\\\r\n«b»'", "string"],
    ["«if»'a': pass", "keyword"],
  ])("%j is %j", expectTypes);
});

describe("soft keywords and builtins", () => {
  test.each([
    ["«match» (a, b):", "keyword"],
    ["«match» (\n  a,\n):", "keyword"],
    ["«match»(a, lambda: b)", ""],
    ["«match»[0] = {a: b}", ""],
    ["«match» not in a", ""],
    ["x = [\n  «case» for case in a]", ""],
    ["  «case» -1: pass", "keyword"],
    ["«case»: int", ""],
    ["«type» A[T] = list[T]", "keyword"],
    ["type «A» = int", "class-name"],
    ["«type»(a)", "builtin"],
    ["«print»(a)", "builtin"],
    ["«id»: int", ""],
    ["a: «int» = 1", "builtin"],
    ["a.«list»()", ""],
    ["def «f»[T](): ...", "function"],
    ["a «@» b", "operator"],
  ])("%j is %j", expectTypes);
});

describe("what Prism leaves plain", () => {
  test.each([
    ["f(a, «type»=1)", "parameter"],
    ["f(«a» == 1)", ""],
    ["a, «b» = 1, 2", ""],
    ["def f(a,  # b\n  **«c»): ...", "parameter"],
    ["def f[T](«a»: T): ...", "parameter"],
    ["def f(a: dict[b, «c»] = d * e): ...", "class-name"],
    ["def f(a: dict[b, c] = d * «e»): ...", ""],
    ["def f(a): g(«a»)", ""],
    ["a = «MAX_2»", "constant"],
    ["a.«__name__»", "constant"],
    ["«UUID»(a)", ""],
    ["raise «KeyError»", "builtin"],
  ])("%j is %j", expectTypes);
});

describe("fragments", () => {
  test.each([
    ["a = 'open\n«if» b", "keyword"],
    ['a = f"{open"\n«if» b', "keyword"],
    ['a = f"{open:\n«if» b', "keyword"],
    ["Error: can't «open» it", "builtin"],
  ])("%j is %j", expectTypes);
});
