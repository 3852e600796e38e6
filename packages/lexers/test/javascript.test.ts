import { renderCodeBlock } from "fenceline";
import { describe, expect, test } from "vitest";
import { prism, tokensOf, typesAt } from "./lex.ts";

const KEY = "literal-property property";

test.each([
  ["js", 'import a, { b as c } from "d"; // e\nexport default class F extends g.H { get i() { return this.j?.k } }'],
  ["js", "function add(a, { b = 1 }, ...c) { return a.d(0xff, 1_0n, .5e3) ?? MAX >>> 1; }"],
  ["js", "const run = async (a) => ({ b: 1, 'c': NaN, d: function () {}, e: f => !g }); A.prototype.h.call(i);"],
  ["js", "x = `a ${b ? `c` : d(e)} \\` f`, /^(?<a>\\d{2,})[^a-z\\]\\s]+?(?:\\1|\\k<a>)\\b.\\.$/giu;"],
  ["jsx", '<A.B c="d &amp; e" f={g(1)} {...h} i:j>k {l} <m /></A.B>'],
  ["ts", "@a() class Box<Item> { private c = new Map<string, number>(); d(): void { console.log(e<string>()) } }"],
])("where Prism is right, %s gets its tokens: %s", (language, code) => {
  const typed = (ranges?) => tokensOf(code, language, ranges).filter(([text]) => text.trim());
  expect(typed()).toEqual(typed(prism.tokenRanges));
});

describe("a slash", () => {
  test.each([
    "if (a) «/»b/.test(c)",
    "{ a() } «/»b/.test(c)",
    "a = b ? «/»c/ : d",
    "return «/»[/]/",
    "case «/»a/.test(b):",
    "a(); \n«/»=/.test(b)",
    "const first = /a/\n«/»b/",
  ])("begins a regex in %j", (marked) => {
    expect(typesAt(marked, "js")).toBe("regex regex-delimiter");
  });

  test.each([
    "(a) «/» b / c",
    "a++ «/» b / c",
    "a.return «/» b / c",
    "x = {} «/» b / c",
    "a\n  «/» b / c",
    "a! «/» b / c",
  ])("divides in %j", (marked) => expect(typesAt(marked, "ts")).toBe("operator"));
});

test.each([
  ["for (let «of» of a);", ""],
  ["for (const a «of» b);", "keyword"],
  ["for (let «type» of types);", ""],
  ["«type» as string", ""],
  ["function a(«await»: B) {}", "parameter"],
  ["«async»(a)", "function"],
  ["«async» (a) => b", "keyword"],
  ["a = { «get», set() {} }", ""],
  ["a = { «get» b() {} }", "keyword"],
  ["a = { «delete»(b) {} }", "function"],
  ["a.«catch»(b)", "function"],
  ["import «type» from 'a'", ""],
  ["import { «type» as a } from 'b'", ""],
  ["import { «type» A } from 'b'", "keyword"],
  ["import «from» from 'a'", ""],
  ["declare «module» 'a' {}", "keyword"],
  ["«module».exports = a", ""],
  ["export as «namespace» A", "keyword"],
  ["class A { «static» \\u0275a = 1 }", "keyword"],
  ["class A { a = 1\n  «default» = 2 }", ""],
  ["switch (a) { «default»: b() }", "keyword"],
  ["interface A { b: C\n  «extends»: D }", KEY],
  ["interface A { «new» (): B }", "keyword"],
  ["\ufeff«import» a from 'b'", "keyword"],
  ["\u00a0\u00a0«return» a", "keyword"],
])("a word is a keyword only in its place: %j", (marked, types) => {
  expect(typesAt(marked, "ts")).toBe(types);
});

test.each([
  ["function a(«b»: C, { d }: E) {}", "parameter"],
  ["function a(b: C, { «d» }: E) {}", "parameter"],
  ["function a(b = «c») {}", ""],
  ["(«a», b): C => d", "parameter"],
  ["a ? («b») : c => d", ""],
  ["let a: («b»: C) => D = e", "parameter"],
  ["let a: (b: C) => D = «e»", ""],
  ["const a = (): (B | C) => «d»", ""],
  ["type A = [...«rest»: B[]]", "parameter"],
  ["type A<B> = B extends C ? D : «E»", "class-name"],
  ["type A = { [K in keyof B as `c${«K»}`]-?: D }", "template-string interpolation class-name"],
  ["type A = B\n«c»()", "function"],
  ["a as B ? «c» : d", ""],
  ["function a(b): «b» is C {}", ""],
  ["let a: typeof «b»", ""],
  ["let a: «object»", "builtin"],
  ["z.«string»", ""],
  ["a(b < «c», d > (e))", ""],
  ["for (i = 0; i<«n»; i++) a(b>(c))", ""],
  ["create()<«State»>(a)", "class-name"],
  ["const a = <«B»>c, d = '<e>'", "class-name"],
  ["class A { «b»?: C }", KEY],
  ["«a»?.()", "function"],
  ["«html»`a`", "function"],
])("types, parameters, keys and calls: %j", (marked, types) => {
  expect(typesAt(marked, "ts")).toBe(types);
});

test.each([
  ["ts", "const a = <«p»>It's</p>", "tag tag"],
  ["ts", "const a = <B c={d} />; «const» e = 1", "keyword"],
  ["tsx", "const a = <T>(b: T) => b; «const» c = 1", "keyword"],
  ["tsx", "const a = <«const» T,>(b: T) => b", "keyword"],
  ["jsx", "<a>«b < c // d»</a>", "plain-text"],
  ["jsx", "<a b='c\\'>«d»</a>", "plain-text"],
  ["jsx", "<a><script>b</script>«if»</a>", "plain-text"],
  ["jsx", "<a><br></a>; «if» (b);", "keyword"],
  ["jsx", "a()\n<«B» />\n<C />", "tag tag class-name"],
  ["jsx", "function a() { return <b><b>c</b> }\n«const» d = 1", "keyword"],
  ["js", "<script>«const» a = 1</script>", "keyword"],
  ["js", "<script>a</«script»>", "tag tag"],
])("elements in %s: %j", (language, marked, types) => {
  expect(typesAt(marked, language)).toBe(types);
});

test.each([
  ["a: 1,\n«class»: 'b',", KEY],
  ["{\n  «default»: 1\n}", KEY],
  ["case 1: a()\n«default»: b()", "keyword"],
  ["«'a-b'»: 1,", "string-property property"],
  ["transform(«code», id) {\n}", "parameter"],
  ["transform(«code», id)\nnext()", ""],
  ["private «name»: string;", KEY],
  ["name?: «Name»;", "class-name"],
  ["«string» | number", "builtin"],
  ["listen(port: number): «Server»", "class-name"],
  ["a = {\n  ...\n  «default»: 1\n}", KEY],
  ["class A {\n  ...\n  «if» (b.c) {}\n}", "keyword"],
  ["const key = <your api key>;\n«const» a = 1", "keyword"],
  ["const a = 'open\n«const» b = 1", "keyword"],
  ["a(/open\n«const» b = 1", "keyword"],
  ["  b,\n} «from» 'a'", "keyword"],
  ["isError: () => this «is» Failure", "keyword"],
  ["block: {\n  «let» { a } = b\n}", "keyword"],
  ["})\n«const» a = 1", "keyword"],
  ["See the guide.\n«const» a = 1", "keyword"],
])("a fragment: %j", (marked, types) => {
  expect(typesAt(marked, "ts")).toBe(types);
});

test.each(["(", "[", "{", "`${", "<a b={", "<a>{", "<a b=", "a<", "x: [", "type A = (", "(a = ", "@a("])(
  "thousands of open %j neither overflow the stack nor spoil the text",
  (unit) => {
    const code = `${unit.repeat(5000)}</a>`;
    const text = tokensOf(code, "tsx");
    expect(text.length).toBeGreaterThan(1000);
    expect(text.at(-1)?.[0]).toMatch(/>$/);
  },
);

test.each([
  ["  <b />\n  {/* highlight-next-line */}\n  <c />"],
  ["  text,\n  {/* highlight-next-line */}\n  <c />"],
  ["  {b} {/* highlight-line */}"],
  ["  <b /> // highlight-line"],
  ["  text // [!code highlight]"],
])("a directive among JSX children is obeyed, and leaves nothing behind: %j", (children) => {
  const html = renderCodeBlock({ language: "jsx", code: `<a>\n${children}\n</a>` });
  expect(html).toContain("highlighted");
  expect(html.replace(/<[^>]*>/g, "")).not.toMatch(/\{\s*\}|highlight|\/\//);
});
