import type { BlockOptions, Plugin, Warning } from "@fenceline/core";
import { type AdapterOptions, createAdapter, isAttributeName } from "@fenceline/core/adapter";
import { classesOf, hasClass } from "./dom.ts";
import { type FoundBlock, LANGUAGE_CLASS, WRAPPER_CLASS } from "./find-blocks.ts";
import { CodeReader } from "./read-code.ts";

export interface PageFacts {
  path: string;
  /** The page's own script colours every `<code>` again. */
  loadsHighlightJs: boolean;
  onWarning(warning: Warning): void;
}

/** A block's new HTML, or nothing if it is to stay as it is. */
export type RenderBlock = (found: FoundBlock, page: PageFacts) => string | undefined;

/** Scripts look for these blocks, to draw them. */
const DRAWN_BY_SCRIPTS = ["mermaid", "math"];
/** Our own blocks, and those of which mdBook makes an editor. */
const TAKEN = /^(?:fenceline|editable)$/;
const HIGHLIGHTER_CLASS = /^(?:notranslate|lntable|\w+table|giallo|z-.+|hljs)$/;
const READ_ALREADY = /^(?:id|class|title|data-name|data-lang|data-linenos)$/;

/** Links to lines go on working. */
const keepLineIds: Plugin = {
  name: "keep-line-ids",
  finish({ lines, options }) {
    const ids = options.meta?.lineIds as Record<number, string>;
    for (const line of lines) if (ids[line.number]) line.attributes.id = ids[line.number];
  },
};

export function blockRenderer(options: AdapterOptions): RenderBlock {
  const { readBlock, renderer } = createAdapter({ ...options, skip: [...DRAWN_BY_SCRIPTS, ...(options.skip ?? [])] });
  const withLineIds = renderer.withPlugins([keepLineIds]);

  return (found, { path, loadsHighlightJs, onWarning }) => {
    const language = found.language ?? options.language;
    if (!language || found.layers.some((layer) => hasClass(layer, TAKEN))) return undefined;
    const { text, marks, highlighted, folded, firstNumber, lineIds, foreign } = new CodeReader(found);
    const block = readBlock(language, marks.length > 0 ? { text, marks } : text, onWarning, path);
    // An empty block is a place for a script to fill.
    if (!block || !text.trim()) return undefined;
    if (foreign) {
      onWarning({ code: "foreign-markup", message: `A block holds <${foreign}>, and is left as it is.` });
      return undefined;
    }
    if (highlighted.length > 0) block.highlight = highlighted;
    if (folded.length > 0) block.collapse = folded;
    if (firstNumber !== undefined) Object.assign(block, { lineNumbers: true, lineNumberStart: firstNumber });
    block.title = found.title?.trim() ?? block.title;
    keepAttributes(block, found);

    const html =
      Object.keys(lineIds).length > 0
        ? withLineIds.renderCodeBlock({ ...block, meta: { lineIds } })
        : renderer.renderCodeBlock(block);
    // highlight.js passes over a language that it does not know. mdBook's Run button reads the other classes.
    return loadsHighlightJs ? withCodeClasses(html, ["language-none", ...ownClassesOf(found.body)]) : html;
  };
}

function ownClassesOf(layer: FoundBlock["body"]): string[] {
  return classesOf(layer).filter(
    (name) => ![LANGUAGE_CLASS, WRAPPER_CLASS, HIGHLIGHTER_CLASS].some((kind) => kind.test(name)),
  );
}

/** Carries over what the author, and not the highlighter, put on the elements that go. */
function keepAttributes(block: BlockOptions, { layers }: FoundBlock): void {
  block.class = layers.flatMap(ownClassesOf).join(" ");
  for (const { name: tag, attribs } of layers) {
    if (/^\S+$/.test(attribs.id ?? "")) block.id ??= attribs.id;
    block.title ??= attribs.title ?? attribs["data-name"];
    for (const [name, value] of Object.entries(attribs)) {
      const isLook = tag === "table" || (name === "style" && /color|background/.test(value));
      if (!isLook && !READ_ALREADY.test(name) && isAttributeName(name))
        block.attributes = { ...block.attributes, [name]: value };
    }
  }
}

function withCodeClasses(html: string, classes: string[]): string {
  const names = classes.filter((name) => /^[\w-]+$/.test(name)).join(" ");
  // With its quote, this cannot stand in an attribute's value.
  return html.replace('<code><span class="', `<code class="${names}"><span class="`);
}
