import { type AdapterOptions, assertOption, createAdapter, OBJECT } from "@fenceline/core/adapter";
import { HostDocument } from "../host/document.ts";
import { type MarkdownNode, nodesOf, renderBlocks, replaceWithHtml, spanOf } from "../host/mdast.ts";
import { resolveOptions } from "../host/options.ts";
import { createReport } from "../host/report.ts";

/** Options of the mdsvex integration. */
export type MdsvexOptions = AdapterOptions;

/** The part of mdsvex's options that we change. */
interface MdsvexConfig {
  highlight?: unknown;
  remarkPlugins?: unknown[];
}

/** Keeps the compiler from widening this option's value to `string`, which mdsvex refuses. */
interface Literals {
  layoutPropForwarding?: "legacy" | "runes";
}

/** mdsvex's vfile. */
interface File {
  filename?: string;
  contents: unknown;
}

const INSIDE_OUT =
  "withFenceline takes mdsvex's options, and got its preprocessor. Write mdsvex(withFenceline({ … })).";
const NO_TEXT =
  'Fenceline cannot read documents from this version of mdsvex. Update Fenceline, or remove withFenceline() and run "fenceline --site" on the built site.';
const IMPORTS = 'import "fenceline/style.css"; import "fenceline/client/auto";';
const INSTANCE_SCRIPT = /<script(?![^>]*\s(?:module[\s>]|context=["']?module))(?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?>/;

/** Adds Fenceline to mdsvex's options: `mdsvex(withFenceline({ extensions: [".md"] }, options))`. */
export default function withFenceline<Config extends object & Literals>(
  config: Config = {} as Config,
  options?: MdsvexOptions,
): Config {
  assertOption("config", config, OBJECT);
  if ("markup" in config) throw new TypeError(INSIDE_OUT);
  const resolved = resolveOptions({}, options);
  const adapter = createAdapter(resolved);
  const report = createReport(resolved, (message) => console.warn(`[fenceline] ${message}`));

  // A remark plugin, because `highlight.highlighter` sees neither a fence's line nor its neighbours.
  const remarkFenceline = () => (tree: MarkdownNode, file: File) => {
    if (file.contents === undefined) throw new Error(NO_TEXT);
    const document = new HostDocument(adapter, report, { path: file.filename, text: String(file.contents) });
    const rendered = [...renderBlocks(tree, document), ...(adapter.inline ? renderInline(tree, document) : [])];
    for (const node of rendered) node.value = htmlTag(node.value as string);
    if (rendered.length > 0) addImports(tree.children as MarkdownNode[]);
  };

  const { highlight, remarkPlugins = [] } = config as MdsvexConfig;
  // With `highlight: false`, mdsvex escapes the code before any plugin sees it.
  return { ...config, highlight: highlight || {}, remarkPlugins: [...remarkPlugins, remarkFenceline] };
}

/** Svelte's `{@html}`. Preprocessors look for scripts, styles and comments even within a string. */
function htmlTag(html: string): string {
  return `{@html ${JSON.stringify(html).replace(/<(?=script|style|!--)/gi, "\\u003c")}}`;
}

const UNESCAPED: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&#123;": "{", "&#125;": "}" };

function renderInline(tree: MarkdownNode, document: HostDocument): MarkdownNode[] {
  return [...nodesOf(tree)].filter((node) => {
    if (node.type !== "inlineCode") return false;
    // mdsvex has escaped four characters but not `&`, so only the source tells `<` from a written `&lt;`.
    const written = document.source.text.slice(node.position?.start.offset, node.position?.end.offset);
    const spellings = written.match(/[<>{}]|&(?:lt|gt|#123|#125);/g) ?? [];
    const text = (node.value as string).replace(
      /&(?:lt|gt|#123|#125);/g,
      (name) => spellings.shift() ?? UNESCAPED[name],
    );
    const read = document.adapter.readInline(text);
    if (typeof read !== "string") replaceWithHtml(node, document.inline(read, spanOf(node)));
    else if (read !== text) node.value = node.value?.replace(/\\(&#123;:[^&]*&#125;)$/, "$1");
    return typeof read !== "string";
  });
}

/** A component may have only one instance script. */
function addImports(nodes: MarkdownNode[]): void {
  const script = nodes.find(
    ({ type, value = "" }) => type === "html" && /^\s*<script/.test(value) && INSTANCE_SCRIPT.test(value),
  );
  if (script) script.value = script.value?.replace(INSTANCE_SCRIPT, (tag) => tag + IMPORTS);
  else nodes.push({ type: "html", value: `<script>${IMPORTS}</script>` });
}
