import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "fenceline";
import include from "fenceline/include";
import links from "fenceline/links";
import packageManagers from "fenceline/package-managers";
import fenceline from "fenceline/rehype";
import twoslash from "fenceline/twoslash";
import type { Element, Nodes, Root } from "hast";
import rehypeSlug from "rehype-slug";
import rehypeStringify from "rehype-stringify";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { arrangeInSections, descriptionOf, type Heading, linkHeadings } from "./outline.ts";
import { DOCS, ROOT } from "./paths.ts";
import { element } from "./tree.ts";

export interface Content {
  html: string;
  description: string;
  headings: Heading[];
}

const toTree = unified().use(remarkParse).use(remarkGfm).use(remarkRehype, { allowDangerousHtml: true });

/** A fence that is marked `example` is shown, and then rendered. */
function withResult(pre: Element): Element {
  const code = pre.children[0] as Element;
  const [source] = code.children;
  const data = code.data as { meta?: string } | undefined;
  if (data?.meta !== "example" || source.type !== "text") return pre;
  data.meta = "wrap directives=false";
  const result = toTree.runSync(toTree.parse(source.value));
  return element("div", { className: ["example"] }, [pre, element("div", { className: ["result"] }, result.children)]);
}

function adapt(node: Nodes): void {
  if (!("children" in node)) return;
  node.children.forEach((child, index) => {
    adapt(child);
    if (child.type !== "element") return;
    const { href } = child.properties;
    if (typeof href === "string") child.properties.href = href.replace(/^([\w-]+)\.md/, "$1.html");
    if (child.tagName === "pre") node.children[index] = withResult(child);
    // A table that scrolls on a phone must be reachable by keyboard.
    if (child.tagName === "table")
      node.children[index] = element("div", { className: ["scroller"], tabIndex: 0 }, [child]);
  });
}

/** No font has a glyph for the escapes in the source of an ANSI example. They stay in the text, to be copied. */
const drawEscapes: Plugin = {
  name: "draw-escapes",
  markLines({ lines }) {
    for (const line of lines) {
      for (let at = line.text.indexOf("\x1b"); at >= 0; at = line.text.indexOf("\x1b", at + 1))
        line.mark(at, at + 1, { class: "escape-character" });
    }
  },
};

const exampleLinks = links({
  symbols: {
    createRenderer: "api.html#renderers",
    ".renderCodeBlock": { href: "api.html#functions", description: "A block as HTML." },
  },
  urls: true,
});

/** Only the page about links has them. */
const linkExample: Plugin = {
  name: "link-example",
  finish(block) {
    const { documentPath, directives } = block.options;
    const isSource = directives === false;
    if (documentPath === join(DOCS, "links.md") && !isSource) exampleLinks.finish?.(block);
  },
};

const plugins = [
  include({ root: DOCS }),
  twoslash({ root: ROOT, cache: true, compilerOptions: { lib: ["es2022"], types: [] } }),
  packageManagers(),
  linkExample,
  drawEscapes,
];

const processor = toTree()
  .use(() => adapt)
  .use(rehypeSlug)
  .use(fenceline, { inline: true, strict: true, controls: true, plugins })
  .use(rehypeStringify, { allowDangerousHtml: true });

export function renderMarkdown(name: string): Content {
  const path = join(DOCS, `${name}.md`);
  const file = { path, value: readFileSync(path, "utf8") };
  const tree = processor.runSync(processor.parse(file), file) as Root;
  const description = descriptionOf(tree);
  const headings = linkHeadings(tree);
  if (name === "index") arrangeInSections(tree);
  return { html: processor.stringify(tree), description, headings };
}
