import { Cursor, Sheet } from "@fenceline/tokenizer";
import { expect, test } from "vitest";
import { lexAroundIslands } from "../src/markup/islands.ts";
import { kind } from "../src/shared/kinds.ts";
import { find, past } from "../src/shared/readers.ts";
import { prism, tokensOf, typesAt } from "./lex.ts";

test.each([
  ["html", `<!DOCTYPE html><!-- a --><b c="d &amp; e" f='g' h=i j k:l = "m">n &#10; &lt;</b><o:p/>`],
  ["html", '<script>a("b")</script><style>c { d: e }</style><f style="g: h" onclick="i()">'],
  ["xml", '<?xml a?><!DOCTYPE b SYSTEM "c" [<!-- d -->]><e style="f"><![CDATA[<g>]]><script>if</script></e>'],
  ["svg", "<script><![CDATA[ if (a < b); ]]></script>"],
])("where Prism is right, %s gets its tokens: %s", (language, code) => {
  expect(tokensOf(code, language)).toEqual(tokensOf(code, language, prism.tokenRanges));
});

test.each([
  ['<script type="importmap">{ «"a"»: 1 }</script>', "script language-json property"],
  ['<script lang="ts">let a: «B»</script>', "script language-typescript class-name"],
  ['<script type="text/template"><«b»></script>', "tag tag"],
  ['<script data-a=">">«if» (b);</script>', "script language-javascript keyword"],
  ["<SCRIPT>«if» (a);</Script >", "script language-javascript keyword"],
  ["<script>// a</script><«b»>", "tag tag"],
  ['<script src="a" /><«b»>', "tag tag"],
  ["<script>\n«if» (a);", "script language-javascript keyword"],
  ["<textarea>«<b>»</textarea>", ""],
  ["<textarea>\n<«b»>", "tag tag"],
  ['<a online="«if»">', "tag attr-value"],
  ['<a b="c"«d»="e">', "tag attr-name"],
  ['<a b="open>\n<«c»>', "tag tag"],
  ["<a b\n<«c»>", "tag tag"],
  ["<a «<!-- ... -->» b>", "tag comment"],
  ["<a href=«/b?c=d»>", "tag attr-value"],
  ["«<!-- a <!-- b -->»", "comment"],
  ["«1 < 2 <3 & b»", ""],
])("in HTML, %j is %j", (marked, types) => {
  expect(typesAt(marked, "html")).toBe(types);
});

test.each([
  ['<!DOCTYPE a [<!ENTITY b «"c > ]"»>]><d>', "doctype internal-subset tag string"],
  ['<!DOCTYPE a [<!ENTITY b "c > ]">]><«d»>', "tag tag"],
  ["<«名前»/>", "tag tag"],
])("in XML, %j is %j", (marked, types) => {
  expect(typesAt(marked, "xml")).toBe(types);
});

test("an island's tokens go within those that hold it, and its signs end none of them", () => {
  const sheet = new Sheet();
  sheet.load('<a b="<?">?>" <?c?>><script>"<?"?>"</script><?d?>');
  const { text, tokens, codes } = sheet;
  lexAroundIslands(
    new Cursor(sheet, () => false),
    (codes, from) => find(codes, from, "<?"),
    (cursor) => cursor.take(kind("island"), past(codes, cursor.position, "?>")),
  );
  const found = [];
  const visit = (first, last, holder) => {
    for (let token = first; token < last; token = tokens.next(token)) {
      const { type } = tokens.kind(token);
      if (type === "island") found.push([text.slice(tokens.start(token), tokens.end(token)), holder]);
      visit(token + 1, tokens.next(token), type);
    }
  };
  visit(0, tokens.length, "");
  expect(found).toEqual([
    ['<?">?>', "attr-value"],
    ["<?c?>", "attr-name"],
    ['<?"?>', "string"],
    ["<?d?>", ""],
  ]);
  expect(String.fromCharCode(...codes.subarray(0, text.length))).toBe(text);
});
