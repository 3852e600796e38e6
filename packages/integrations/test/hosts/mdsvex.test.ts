import { inspect } from "@fenceline/testing";
import fc from "fast-check";
import withFenceline from "fenceline/mdsvex";
import { expect, test } from "vitest";
import { fence, parse } from "./documents.ts";

function transform(contents, options, tree = parse(contents)) {
  withFenceline({}, options).remarkPlugins[0]()(tree, { contents });
  return tree.children;
}

const htmlOf = ({ value }) => JSON.parse(/^\{@html (".*")\}$/s.exec(value)[1]);

test("any code reaches Svelte as one string, with its text unchanged", () => {
  const piece = fc.constantFrom("{", "}", "`", "${a}", "\\", "\\n", '"', "</script>", "<style>", "&lt;", "$&", "a");
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1 }), (pieces) => {
      const [block] = transform(fence("svelte", pieces.join("")));
      expect(inspect(htmlOf(block)).line(1).text).toBe(pieces.join(""));
    }),
  );
});

test("the stylesheet and the client join the one instance script, and only on a page with code", () => {
  const imports = (markdown) => transform(markdown).flatMap(({ value }) => (value?.includes("import") ? value : []));
  const added = 'import "fenceline/style.css"; import "fenceline/client/auto";';
  expect(imports(`<script module>a</script>\n\n${fence("js")}`)).toEqual([`<script>${added}</script>`]);
  expect(
    imports(`<script context="module">a</script>\n\n<script generics="T extends A<B>">b</script>\n\n${fence("js")}`),
  ).toEqual([`<script generics="T extends A<B>">${added}b</script>`]);
  expect(imports("No code")).toEqual([]);
});

test("inline code is read as it was written, before mdsvex escaped it", () => {
  const tree = parse("`a < &lt;{:js}`");
  tree.children[0].children[0].value = "a &lt; &lt;&#123;:js&#125;";
  const [paragraph] = transform("`a < &lt;{:js}`", { inline: true }, tree);
  expect(inspect(htmlOf(paragraph.children[0])).texts("fl-inline")).toEqual(["a < &lt;"]);
});

test("the site's settings stay, and its plugins run first", () => {
  const own = () => {};
  const config = withFenceline({ extensions: [".md"], highlight: false, remarkPlugins: [own] });
  expect(config).toEqual({ extensions: [".md"], highlight: {}, remarkPlugins: [own, expect.any(Function)] });
});

test("a preprocessor in place of its options is refused, and so is a document without text", () => {
  expect(() => withFenceline({ name: "mdsvex", markup() {} })).toThrow(/mdsvex\(withFenceline/);
  expect(() => transform(undefined, {}, parse(fence("js")))).toThrow(/this version of mdsvex/);
});
