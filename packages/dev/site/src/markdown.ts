import fenceline from "fenceline/rehype";
import type { Element, Nodes, Root } from "hast";
import rehypeSlug from "rehype-slug";
import rehypeStringify from "rehype-stringify";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";

const toTree = unified().use(remarkParse).use(remarkGfm).use(remarkRehype, { allowDangerousHtml: true });

function element(tagName: string, properties: Element["properties"], children: Root["children"]): Element {
  return { type: "element", tagName, properties, children: children as Element["children"] };
}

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

const processor = toTree()
  .use(() => adapt)
  .use(rehypeSlug)
  .use(fenceline, { inline: true, strict: true })
  .use(rehypeStringify, { allowDangerousHtml: true });

export function renderMarkdown(path: string, markdown: string): string {
  return String(processor.processSync({ path, value: markdown }));
}
