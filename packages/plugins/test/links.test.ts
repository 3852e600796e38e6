import { elementsOf, inspect, textOf } from "@fenceline/testing";
import fc from "fast-check";
import { createRenderer } from "fenceline";
import links from "fenceline/links";
import twoslash from "fenceline/twoslash";
import { expect, test } from "vitest";
import { fenceWith, HOSTS } from "./hosts.ts";

const NAMES = "ref fs.readFile .then std::vector font-size size --port vite $user println! Component größe";
const symbols = Object.fromEntries(NAMES.split(" ").map((name) => [name, `/api/#${name}`]));
const fence = fenceWith(links({ symbols, urls: true }));

/** The code, with each link between « and ». */
function linked(block) {
  const show = (node) => {
    const text = node.type === "text" ? node.value : node.children.map(show).join("");
    return node.tagName === "a" ? `«${text}»` : text;
  };
  return show(block.all("code")[0]);
}
const expectLinks = (language, marked) => {
  const block = fence(language, marked.replace(/[«»]/g, ""));
  expect([linked(block), block.warnings]).toEqual([marked, []]);
  return block;
};

test.each([
  ["js", "const a = «ref»(0), refs = unref(ref2, $ref, _ref, réf, refé)"],
  ["js", "«ref»('ref', \"a ref\", /ref/) // ref\n/** ref {@link ref} */"],
  ["js", "`ref ${«ref»(`ref`)} ref`"],
  ["js", "a-«ref»; !«ref»; a/«ref»; a?«ref»:b; [...«ref»]; «ref».value; «größe»"],
  ["js", "user.ref; user?.ref; a().ref; this.#ref; a\n  .ref"],
  ["js", "fs.«readFile»(); fs?.«readFile»(); node.fs.«readFile»(); readFile(); other.readFile()"],
  ["js", "a.«then»(); a()\n  .«then»(); then()"],
  ["js", "constructor; toString; __proto__"],
  ["jsx", '<«Component» title="ref" a={«ref»}>ref</«Component»>'],
  ["ts", "@«Component»() class A {}"],
  ["json", '{ "ref": "ref" }'],
  ["yaml", "«ref»: ref"],
  ["html", '<p title="ref">ref</p><script>«ref»()</script>'],
  ["vue", '<p :a="«ref»" b="ref">ref {{ «ref» }}</p>'],
  ["md", "A ref, **ref** and [ref](ref)"],
  ["text", "ref"],
  ["nonesuch", "ref('ref')"],
  ["css", "a { «font-size»: 1px; background-size: 0; --size: 0 }"],
  ["sh", '«vite» «--port» 1 --port-b vite.config.js ./vite/a create-vite "vite $(«vite»)"'],
  ["sh", "echo vite; git ref"],
  ["console", "vite@host:~$ «vite»\nvite is ready"],
  ["diff-js", "-«ref»(1)\n+«ref»(2)"],
  ["python", '@«ref»\ndef a() -> «Component»:\n  """ref"""\n  f"ref {«ref»}"'],
  ["php", "<?php «$user»->ref($ref, 'ref');"],
  ["cpp", "std::«vector»<int> a; p->ref; my::ref;"],
  ["rust", '«println!»("ref"); println();'],
  ["ruby", '@ref; "ref #{«ref»}"'],
])("in %s, names link as in %j", (language, marked) => {
  const block = fence(language, marked.replace(/[«»]/g, ""));
  expect(linked(block)).toBe(marked);
});

test.each([
  ["js", "// See «https://a.dev/b». Or «https://a.dev/c?d=1&e=2#f», («http://a.dev/g»)!"],
  ["js", "// («https://a.dev/Map_(type)») <«https://a.dev/»> [a](«https://a.dev/b») **«https://a.dev/c»**"],
  ["js", "/*«https://a.dev/b»*/ a(\"«https://a.dev/c»\", '«https://a.dev/d»\\n', `«https://a.dev/e»`)"],
  ["js", "/** {@link «https://a.dev/b»|Home} {@link «https://a.dev/c»} */"],
  ["js", "// 见«https://a.dev/文档»。“«https://a.dev/b»” «https://a.dev/v1...v2» «http://[::1]:80/»"],
  ["js", "`https://a.dev/${id}`; 'https://a.dev/{id}'; 'https://a.dev/:id'; 'https://*.a.dev'; 'https://a.dev/*'"],
  ["js", "// https://a.dev/<name> https://a.dev/... https:// https://me:secret@a.dev git+https://a.dev/b"],
  ["js", "// javascript://a.dev/%0Aalert(1) ftp://a.dev\nhttp://label"],
  ["python", 'f"https://a.dev/{id}"; "https://a.dev/%s"; "«https://a.dev/a%20b»"'],
  ["sh", 'curl "https://$HOST/a" "«https://a.dev/b»" # «https://a.dev/c»'],
  ["html", '<a href="«https://a.dev/b»">https://a.dev/c</a><!--«https://a.dev/d»-->'],
  ["sh", "git clone «https://a.dev/b.git»; curl https://a.dev/$ID"],
  ["json", '{ "$schema": "«https://a.dev/b.json»" }'],
  ["yaml", "home: «https://a.dev/b» # «https://a.dev/c»"],
  ["css", "a { background: url(«https://a.dev/b.png») }"],
])("in %s, addresses link as in %j", (language, marked) => {
  for (const link of expectLinks(language, marked).all("a")) expect(link.properties.href).toBe(textOf(link));
});

test("each kind of link is off unless it is asked for, and a fence can refuse both", () => {
  const code = "ref // https://a.dev https://example.com";
  const texts = (options, info = "js") => fenceWith(links(options))(info, code).texts("a");
  expect([texts({ symbols }), texts({ urls: (url) => !url.includes("example") })]).toEqual([
    ["ref"],
    ["https://a.dev"],
  ]);
  expect(fence("js links=false", code)).toMatchObject({ html: fenceWith()("js", code).html, warnings: [] });
});

test("symbols may be a Map, or a function that is told where the name stands", () => {
  expect(fenceWith(links({ symbols: new Map([["a", "/a"]]) }))("js", "a + b").texts("a")).toEqual(["a"]);
  const asked = [];
  fenceWith(links({ symbols: (name, context) => void asked.push([name, context]) }))("ts", "a.b()");
  const call = { language: "typescript", types: ["function"] };
  expect(asked).toEqual([
    ["a", { language: "typescript", types: [] }],
    ["a.b", call],
    [".b", call],
  ]);
});

test.each(["javascript:alert(1)", " JaVa\tscript:a", "data:text/html,a"])("%j is refused, as for marks", (href) => {
  const block = fenceWith(links({ symbols: { a: { href, description: "<b>A</b>" } } }))("js", "a");
  expect([block.all("a"), block.all("b"), block.texts("fl-hovers")]).toEqual([[], [], ["<b>A</b>"]]);
  expect(block.warnings).toMatchObject([{ code: "unsafe-link" }]);
});

test("the author's own link comes first", () => {
  const block = fence('js link={"ref(1)":"/own"}', "ref(1); ref(2)");
  expect(block.all("a").map(({ properties }) => properties.href)).toEqual(["/own", "/api/#ref"]);
});

test("a few addresses are each a tab stop, and many are one", () => {
  const stops = (code) =>
    fenceWith(links({ symbols: (name) => `/${name}` }))("js", code)
      .all("a")
      .filter(({ properties }) => properties.tabIndex === 0)
      .map(textOf);
  expect(stops("a, b, a, c, b")).toEqual(["a", "b", "c"]);
  expect(stops(Array.from({ length: 50 }, (_, index) => `a${index};`).join("\n"))).toEqual(["a0"]);
});

test("with type hovers, a name is one element that has both, whichever plugin is first", () => {
  const plugins = [
    links({ symbols: { one: { href: "/one", description: "The first." } } }),
    twoslash({ compilerOptions: { lib: ["es5"], types: [] } }),
  ];
  const [block, other] = [plugins, plugins.toReversed()].map((list) =>
    fenceWith(...list)("ts twoslash", "let one = 1"),
  );
  expect(block.all("a").map(({ properties }) => properties)).toMatchObject([{ href: "/one", dataHover: "00" }]);
  expect(block.all("fl-hovers")[0].children[0].children.map(textOf)).toEqual(["let one: number", "The first."]);
  expect(other.html).toBe(block.html);
});

test("wrong options are refused", () => {
  expect(() => links({ url: true })).toThrow('Did you mean "urls"?');
  expect(() => links({ symbols: ["a"] })).toThrow('"symbols" must be');
  expect(() => links({ symbols: { a: { url: "/a" } } })).toThrow('"symbols.a" must be an address');
  expect(() => fenceWith(links({ symbols: async () => "/a" }))("js", "a")).toThrow('"symbols.a" must be an address');
});

test.each(Object.keys(HOSTS))("it works through %s", (host) => {
  const page = inspect(
    HOSTS[host]("```js\nref() // https://a.dev\n```", { plugins: [links({ symbols, urls: true })] }),
  );
  expect(page.all("a").map(({ properties }) => properties.href)).toEqual(["/api/#ref", "https://a.dev"]);
});

test("on any code the text stays, and no link holds another", () => {
  const { renderCodeBlock } = createRenderer({
    plugins: [links({ symbols: (name) => `/${encodeURI(name)}`, urls: true })],
  });
  const piece = fc.constantFrom(
    ..."a ref . :: -> \" ' ` ${ } ( ) // # https:// https://a.dev/ \u0301 😀 - @".split(" "),
    " ",
    "\n",
  );
  const language = fc.constantFrom("js", "sh", "python", "html", "yaml", "diff-js", "ruby");
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), language, (pieces, language) => {
      const code = `${pieces.join("")};`;
      const html = renderCodeBlock({ code, language, marks: [{ text: "a.", href: "/own" }], onWarning() {} });
      expect(inspect(html).text).toBe(code);
      expect(html).not.toMatch(/<a (?:(?!<\/a>).)*<a /s);
      for (const link of inspect(html).all("a")) expect(elementsOf(link).map(textOf)[0]).not.toBe("");
    }),
    { numRuns: 300 },
  );
});
