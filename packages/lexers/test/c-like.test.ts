import { readFileSync } from "node:fs";
import { tokenRanges } from "fenceline";
import { describe, expect, test } from "vitest";
import { tokensOf, typesAt } from "./lex.ts";

const CASES = {
  go: [
    ['a := `"x" \\`\n«return» `y`', "keyword"],
    ["a := `open\n«return»", "keyword"],
    ["func «Map»[T any]()", "function"],
    ["type «Pair» struct{}", "class-name"],
    ["«error» := f(v.string)", ""],
    ["x := «0x1.8p-2» + 1", "number"],
    ["x := «1.e3i»", "number"],
  ],
  rust: [
    ["#«[»derive(Debug)]", "attribute attr-name punctuation"],
    ['#[doc = «r#"a"]"#»] fn f()', "attribute attr-name string"],
    ["fn «r#match»()", "function-definition function"],
    ["let «union» = a.union(b);", ""],
    ["union «U» {}", "type-definition class-name"],
    ["a || b || «c»", ""],
    ["f(move |«a»| a | b)", "closure-params"],
    ["«'outer»: loop {}", "lifetime-annotation symbol"],
    ["let c = «'😀'»;", "char"],
    ["t.0«.»1", "punctuation"],
    ["1«..»2", "punctuation"],
    ["1.«max»(2)", "function"],
    ["a as «u8» != b", "keyword"],
    ["«try!»(a)", "macro property function"],
    ["«a»!=b", ""],
    ['let s = "a\n«let» b";', "string"],
    ['let s = "open\n«let» b;', "keyword"],
    ["use «std»::io::Read;", "namespace"],
  ],
  java: [
    ["new «java».util.Date()", "class-name namespace"],
    ["«URL» url = MAX;", "class-name"],
    ["URL url = «MAX»;", "constant"],
    ["List«<»int[]> a;", "generics punctuation"],
    ["f(a «<» b, c > d)", "operator"],
    ["«when»(mock.get()).thenReturn(1);", "function"],
    ["Thread.«yield»();", "function"],
    ["default -> { «yield» 1; }", "keyword"],
    ["«non-sealed» class A {}", "keyword"],
    ["import «module» java.base;", "keyword"],
    ["int «to» = 1, module = 2;", ""],
    ['s = """\n  \\""" «a»\n  """;', "triple-quoted-string string"],
  ],
  kotlin: [
    ["val «data» = value as Open", ""],
    ["«value» class A", "keyword"],
    ["fun f() = «constructor»(a)", "function"],
    ["«override»\nfun f() {}", "keyword"],
    ["val a = «value»\nfun f() {}", ""],
    ['«get»("/") { }', "function"],
    ["val a «get»() = 1", "keyword"],
    ["val a «by» lazy { }", "keyword"],
    ["import a.«data».B", "namespace"],
    ["fun «`it's if`»() {}", "function"],
    ['"$name«…»"', "string-literal singleline string"],
    ['$$"$a $$«b»"', "string-literal singleline interpolation expression binding parameter"],
    ['"""a"""" + «1»', "number"],
    ['"open\n«val» a', "keyword"],
    ["return«@forEach»", "label symbol"],
    ["/* /* */ «a» */", "comment"],
  ],
  c: [
    ["#include «<a//b.h>»", "macro property string"],
    ["#define A \\\n  «1»\n", "macro property expression number"],
    ["#define A(x) #«x»", "macro property expression"],
    ["#define A «1'000» + 'a'", "macro property expression number"],
    ["#error don't\n«int» a = 'b';", "keyword"],
    ["// a \\\r\n«int»", "comment"],
    ['s = «L"a"»;', "string"],
    ["\ufeff«int» a;", "keyword"],
    ["\u00a0\u00a0«return» 1;", "keyword"],
    ['s = "open\n«int» a;', "keyword"],
  ],
  cpp: [
    ['R"x(a)" «b»)x"', "raw-string string"],
    ["int «final» = 1;", ""],
    ["void f() «override»;", "keyword"],
    ["«module».run();", ""],
    ["import «<vector>»;", "module string"],
    ["class A final\n  : public «B» {};", "base-clause class-name"],
    ["«make_unique»<T>(1)", "generic-function function"],
    ["«static_cast»<T>(1)", "generic-function keyword"],
    ["«a»<b && c>(d)", ""],
    ["auto t = «10ms»;", "number"],
  ],
  csharp: [
    ['@"C:\\" + «1»', "number"],
    ['$"«{{a}}» {b}"', "interpolation-string string"],
    ['$"{a:«F2»}"', "interpolation-string interpolation format-string"],
    ['$$"""«{a}» {{b}}"""', "interpolation-string string"],
    ['$$"""{a} {{«b»}}"""', "interpolation-string interpolation expression language-csharp"],
    ['""""a """ «b»""""', "string"],
    ["void F(int «value»)", "parameter"],
    ["int A { set => a = «value»; }", "keyword"],
    ["from a in b «select» a;", "keyword"],
    ["from a in b select a; «select»(1);", "function"],
    ["f(«@class»)", ""],
    ["[«Obsolete»]\nvoid F()", "attribute class-name"],
    ["f([«A», B]);", ""],
    ["«Task»<int> Run()", "return-type class-name"],
    ["class A : «B», C {}", "type-list class-name"],
    ["#region Don't «// stop»", "preprocessor property"],
  ],
  swift: [
    ["f(«in»: a)", "parameter"],
    ["func f(«for» key: Key)", "parameter"],
    ["case .«default»:", ""],
    ["let «`class`» = 1", ""],
    ["let «open» = 1", ""],
    ["private(«set») var a", "keyword"],
    ["var a: Int { «get» set }", "keyword"],
    ["a / «b» / c", ""],
    ["xs.reduce(1, «/») / 2", "operator"],
    ["let r = «#/a/b/#»", "regex"],
    ['#"«\\(a)» \\#(b)"#', "string-literal string"],
    ['#"\\(a) \\#(«b»)"#', "string-literal interpolation"],
    ['"\\(f("a)"))" + «1»', "number"],
    ["a +«// b»", "comment"],
  ],
  php: [
    ["«echo» $a;", "keyword"],
    ["// file.php\n<?php «echo» 1;", "keyword"],
    ["$a = '<?php'; «echo» 1;", "keyword"],
    ["It's <?= «$a» ?>", "php language-php variable"],
    ["<?php echo '?>'; «echo» 1 ?>", "php language-php keyword"],
    ["<?php // a ?> «echo»", ""],
    ["<«p»><?= $a ?></p>", "tag tag"],
    ['<a href="<?= «$a» ?>">', "tag attr-value php language-php variable"],
    ["$a->«list» = A::new();", "property"],
    ["f(«default»: 1)", "argument-name parameter"],
    ["function «print»() {}", "function-definition function"],
    ['"{$a["k"]} «b»"', "string double-quoted-string"],
    ["f(<<<END\n  «ENDS»\n  END, 1);", "string heredoc-string"],
    ["f(<<<END\n  a\n  END, «1»);", "number"],
    ["<<<'A'\n«$a»\nA;", "string nowdoc-string"],
    ["«ECHO» 1;", "keyword"],
  ],
};

describe.each(Object.entries(CASES))("%s", (language, cases) => {
  test.each(cases)("%j", (marked, types) => {
    expect(typesAt(marked, language)).toBe(types);
  });

  test("every bracket outside strings and comments is punctuation", () => {
    const code = readFileSync(new URL(`samples/${language}.txt`, import.meta.url), "utf8");
    const types = new Array(code.length).fill("");
    for (const range of tokenRanges(code, language)) types.fill(range.types.join(" "), range.start, range.end);
    const strays = [...code.matchAll(/[()[\]{}]/g)].filter(
      ({ index }) => !/punctuation$|\b(?:string|char|comment|regex)\b/.test(types[index]),
    );
    expect(strays.map(({ index }) => code.slice(index - 10, index + 10))).toEqual([]);
  });
});

test.each([
  ["kotlin", '"${'],
  ["swift", '"\\('],
  ["csharp", '$"{'],
  ["php", '"{$a['],
  ["php", "#[A("],
  ["rust", "|a: ("],
  ["cpp", "class A : "],
])("%s survives %j nested without end", (language, opener) => {
  const code = `${opener.repeat(20_000)}"`;
  expect(tokensOf(code, language).length).toBeGreaterThan(100);
});
