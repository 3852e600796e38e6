import { readFileSync } from "node:fs";
import { inspect, usePages } from "@fenceline/testing";
import { createRealm, Guard } from "@fenceline/tokenizer";
import fc from "fast-check";
import { renderCodeBlock, tokenize, tokenRanges } from "fenceline";
import { createRenderer } from "fenceline/core";
import { describe, expect, test } from "vitest";
import { allLanguages } from "../src/index.ts";
import { shapeOf, textOf } from "./reference.ts";

const FILES = { vue: "basket", svelte: "inbox", astro: "posts", mdx: "guide", prisma: "shop" };
const LANGUAGES = Object.keys(FILES);
const WITH_TAGS = LANGUAGES.filter((id) => id !== "prisma");
const fixture = (id) =>
  readFileSync(new URL(`../../../fixtures/components/${FILES[id]}.${id}.txt`, import.meta.url), "utf8");

/** The types, outermost first, of the token that holds all of the «marked» part of a snippet. */
function typesAt(code, language, marked) {
  const [before, part, after] = marked.split(/[«»]/);
  const found = code.indexOf(before + part + after);
  expect(found, `${marked} is in the code`).toBeGreaterThanOrEqual(0);
  const start = found + before.length;
  const types = [];
  let offset = 0;
  const visit = (stream) => {
    for (const token of [stream].flat()) {
      const { length } = textOf(token);
      if (typeof token !== "string" && offset <= start && start + part.length <= offset + length) {
        types.push(token.type, ...[token.alias ?? []].flat());
        return visit(token.content);
      }
      offset += length;
    }
  };
  visit(tokenize(code, language));
  return types.join(" ");
}

/** The same for display, which takes the lexer: the types that all of the marked part has. */
function shownTypesAt(code, language, marked) {
  const [before, part] = marked.split(/[«»]/);
  const start = code.indexOf(marked.replace(/[«»]/g, "")) + before.length;
  const ranges = tokenRanges(code, language);
  const [first, ...others] = [...part].map((_, index) => {
    return ranges.find((range) => range.start <= start + index && start + index < range.end)?.types ?? [];
  });
  const differing = first.findIndex((type, depth) => others.some((types) => types[depth] !== type));
  return (differing < 0 ? first : first.slice(0, differing)).join(" ");
}

/** Each expectation is the innermost types; "" is plain text outside any token. A second one is for display. */
function expectTypes(code, language, marked, innermost, shown = innermost) {
  const check = (types, wanted) =>
    expect(wanted ? ` ${types}`.slice(-wanted.length - 1).trim() : types, types).toBe(wanted);
  check(typesAt(code, language, marked), innermost);
  check(shownTypesAt(code, language, marked), shown);
}

const IN_FIXTURES = {
  vue: [
    ["limit?: «number»", "builtin"],
    ['generic="T «extends»', "language-typescript keyword"],
    ["«<!-- The list filters as you type. -->»", "comment"],
    ["«@»submit", "attr-name keyword"],
    ["v-model«.»trim", "attr-name punctuation"],
    ["«$emit»(", "attr-value value typescript language-typescript function"],
    ["«&amp;»", "attr-value entity named-entity"],
    [":[«mode»]", "language-javascript"],
    ["length «>» 0", "language-typescript operator"],
    ["index) «in» shown", "keyword"],
    ["}} «isn't» {{", ""],
    ['«"plentiful"»', "script language-typescript string"],
    ["<«PriceTag» v-bind", "tag tag class-name"],
    ['style="«color»', "language-css property"],
    ["v-pre>«{{ name }}»", ""],
    ["«// between rows only»", "style language-scss comment"],
    ["«order»: Order", "language-yaml key atrule"],
  ],
  svelte: [
    ["«$props»()", "script language-typescript rune keyword"],
    ["«$state»<Mail", "rune keyword"],
    ["«$derived.by»(", "rune keyword"],
    ["<«svelte:»head>", "namespace"],
    ["{«#snippet» row", "keyword"],
    ['? «"read"»', "attr-value script language-typescript string"],
    ["«transition»:fade", "attr-name keyword"],
    ['note: «"}"»', "attr-value script language-typescript string"],
    ["} }}«>»", "tag punctuation"],
    ["} «isn't» {", ""],
    ["«then» page", "keyword"],
    ["«index» (mail.id)", "script language-typescript"],
    ["{«/each»}", "keyword"],
    ["{«...»page", "tag script language-typescript operator"],
    ["{«:else if» ", "keyword"],
    ["«/^[}/]/»", "regex"],
    ["«background»: #", "style language-css property"],
  ],
  astro: [
    ["«interface» Props", "front-matter typescript language-typescript keyword"],
    ["«<!doctype html>»", "doctype"],
    ["{«/* Newest first */»}", "comment"],
    ["«class»:list", "attr-name keyword"],
    ["length «<» 1", "operator"],
    ["«Don't miss: »", "plain-text"],
    ["«It's a draft, for now»", "plain-text"],
    ["</em> «:» <>", "operator"],
    ["«Out // today»", "plain-text"],
    ["))}«\n  »</ul>", ""],
    ["Try «{this}»", "tag attr-value"],
    ["is:raw>«{not.code}»", ""],
    ["«querySelector»<", "language-typescript generic-function function"],
    ["«color»: var", "language-scss property"],
  ],
  mdx: [
    ["«title»: Tide", "language-yaml key atrule"],
    ["«import» { Tabs", "script language-javascript keyword"],
    ["«return» <aside", "keyword"],
    ["«Don't forget: »", "plain-text"],
    ["{«frontmatter».port}", "title important script language-javascript"],
    ["<«Badge»", "title important tag tag class-name"],
    ["«/* Check the figures each spring. */»", "comment"],
    ["range «*» 2", "bold content script language-javascript operator"],
    ["«import» nothing", ""],
    ["«`{height}`»", "code-snippet code keyword"],
    ["\\«{height}»", ""],
    ["[«the chart»]", "url content"],
    ["_«early»_", "italic content"],
    ["a «<» b", ""],
    ["    «const next»", "code code-block language-js"],
    ["a «||» b", "table-data script language-javascript operator"],
  ],
  prisma: [
    ["«datasource» db", "keyword"],
    ["«url»      =", "property"],
    ["«env»(", "function"],
    ['«// or "postgres://localhost"»', "comment"],
    ["«/// Someone who has ordered at least once.»", "comment doc-comment"],
    ["model «Customer»", "class-name"],
    ["id      «Int»", "builtin"],
    ["«@db.VarChar»", "annotation function"],
    ['«"https://example.com"»', "string"],
    ["«type»    Tier", "property"],
    ["«model»      String", "property"],
    ["«Order»[]", "class-name"],
    ["«@@index»", "annotation function"],
    ["«-1.5»", "number"],
    ["«onDelete»:", "property"],
    ["«Cascade»", "constant"],
    ["«gold» @map", "constant"],
  ],
};

describe.each(LANGUAGES)("%s", (id) => {
  const code = fixture(id);

  test.each(IN_FIXTURES[id])("%j is %j, with either line end", (marked, types, shown = types) => {
    expectTypes(code, id, marked, types, shown);
    expectTypes(code.replaceAll("\n", "\r\n"), id, marked.replaceAll("\n", "\r\n"), types, shown);
  });

  test("its own module is enough", async () => {
    const { default: language } = await import(`../../../dist/languages/${id}.js`);
    expect(createRenderer({ languages: [language] }).tokenize(code, id)).toEqual(tokenize(code, id));
  });

  test("no text is lost or moved, however a file is cut and mixed", () => {
    // The realm itself, because the renderer hides a loss by falling back to plain text.
    const realm = createRealm(allLanguages.find((language) => language.id === id).components);
    const cut = fc
      .tuple(fc.noBias(fc.nat(code.length)), fc.noBias(fc.nat(200)))
      .map(([start, length]) => code.slice(start, start + length));
    const noise = fc.constantFrom(
      ..."{}<>/\\\"'`=*_|\n\r\ufffc😀",
      ..."${ {{ }} </ /> <a <!-- /* // ``` ~~~ ---\n \n\n <script>".split(" "),
    );
    fc.assert(
      fc.property(fc.array(fc.oneof(cut, noise, noise), { maxLength: 14, size: "max" }), (parts) => {
        const text = parts.join("");
        expect(textOf(realm.tokenize(text, id, new Guard(text, 200, () => new Error("too deep"))))).toBe(text);
      }),
      { numRuns: Number(process.env.RUNS ?? 500) },
    );
  });

  test.each(["{", "{<a b=", "{<a>", "<a ", '<a b="{', "{`${", "{(/[", "`a ``", "{\\'"])(
    "thousands of unclosed %j neither overflow the stack nor lose text",
    (unit) => {
      const code = unit.repeat(2000);
      expect(inspect(renderCodeBlock({ language: id, code, onWarning() {} })).text).toBe(code);
    },
  );
});

test.each([
  ["vue", "<b>{{ a «as» b }}</b>", "language-javascript keyword"],
  ["vue", '<script lang="tsx">const f = <T,>(a: T) => <b>«it\'s»</b></script>', "plain-text"],
  ["vue", '<template lang="pug">«p {{ a }}»</template>', "language-pug"],
  ["vue", '<style lang="stylus">a\n  «color» red</style>', "property"],
  ["vue", "<p v-pre><p></p>{{ a }}</p>{{ «1» }}", "number"],
  ["vue", '<script lang="constructor">«a»</script>', "language-constructor"],
  ["svelte", "<p {«@attach» tip}>", "keyword"],
  ["svelte", "{«/* if */» a}", "comment"],
  ["svelte", "{a / b} «c» {d / e}", ""],
  ["svelte", "<script>«$stateful»(); $count</script>", "function"],
  ["svelte", '<script type="application/ld+json">{«"a"»: 1}</script>', "language-json property"],
  ["svelte", "<a href=/x/{«1»}>", "number"],
  ["astro", "{ok && <p>a}«b»", ""],
  ["astro", "{ok && <i /><«b» />}", "tag tag"],
  ["astro", "<a href=`/${«1»}`>", "number"],
  ["astro", "<a href={`${`}`}`} «id»>", "attr-name"],
  ["astro", "---\n«const» a = 1", "", "language-typescript keyword"],
  ["mdx", "````md\n```js\n«{a}»\n```\n````", "code-block language-md", "code-block language-js"],
  ["mdx", "~~~\n«{a}»\n~~~", "code-block"],
  ["mdx", "```js\n```\n{«1»}", "number"],
  ["mdx", "a ` b\n\n{«1»} `", "number"],
  ["mdx", "# Title\n«import» a from 'a'", "keyword"],
  ["mdx", "export const a = [\n\n  «1»]\n\n# b", "number"],
  ["mdx", "a\n\n    «b»", ""],
  ["prisma", "model A { «id» Int }", "property"],
  ["prisma", "  email «String» @unique", "builtin"],
])("in %s, %j is %j", (language, marked, types, shown = types) => {
  expectTypes(marked.replace(/[«»]/g, ""), language, marked, types, shown);
});

test.each(WITH_TAGS)("a plain tag in %s has the tokens that it has in HTML", (id) => {
  const code = `<a href="/?a&amp;b" title='c' id=d hidden>e &lt; f</a><br/>`;
  const flat = (language) => tokenRanges(code, language);
  expect(flat(id)).toEqual(flat("html"));
  expect(shapeOf(tokenize("</a>", id))).toEqual(shapeOf(tokenize("</a>", "html")));
});

test("fences within MDX are coloured, and so are these languages within Markdown", () => {
  expect(inspect(renderCodeBlock({ language: "mdx", code: fixture("mdx") })).texts("builtin")).toContain("print");
  const markdown = "```svelte\n{#if a}b{/if}\n```";
  expect(inspect(renderCodeBlock({ language: "md", code: markdown })).texts("keyword")).toEqual(["#if", "/if"]);
});

test.each([
  ["vue", "<b /> <!-- [!code highlight] -->"],
  ["svelte", "<b /> <!-- highlight-line -->"],
  ["astro", "<b /> {/* highlight-line */}"],
  ["mdx", "<b /> {/* highlight-line */}"],
])("a directive comment works in %s", (language, code) => {
  const block = inspect(renderCodeBlock({ language, code }));
  expect([block.text, block.linesWith("highlighted")]).toEqual(["<b />", [1]]);
});

describe("in a browser", () => {
  const open = usePages();

  test.each([
    ["vue", "li"],
    ["svelte", "button"],
    ["astro", "Layout"],
    ["mdx", "Tabs"],
  ])("hovering a tag in %s lights its partner", async (language, name) => {
    const script = `import { forEachCodeBlock, highlightTagPairsOnHover } from "/client/index.js";
      forEachCodeBlock(document, (block) => highlightTagPairsOnHover(block));`;
    const page = await open(renderCodeBlock({ language, code: fixture(language) }), { script });
    await page.hover(`::-p-xpath(//span[@class="token tag"][.="<${name}"])`);
    const lit = await page.$$eval(".active-tagname", (names) => names.map((one) => one.closest(".tag").textContent));
    expect(lit).toEqual([`<${name}`, `</${name}`]);
  });
});
