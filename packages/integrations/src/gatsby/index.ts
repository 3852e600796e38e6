import { type Adapter, type AdapterOptions, createAdapter } from "@fenceline/core/adapter";
import { HostDocument } from "../host/document.ts";
import { type MarkdownNode, nodesOf, renderBlocks, replaceWithHtml, spanOf } from "../host/mdast.ts";
import { resolveOptions } from "../host/options.ts";
import { createReport, type Report } from "../host/report.ts";
import { type LanguageExtension, toLanguage } from "./language-extensions.ts";
import { withClassPrefix, withEntities } from "./rewrite-html.ts";

/** The options that only gatsby-remark-prismjs has. Its `prompt` and `showInvisibles` are ours too. */
interface PrismOptions {
  aliases?: Record<string, string>;
  classPrefix?: string;
  escapeEntities?: Record<string, string>;
  inlineCodeMarker?: string | null;
  languageExtensions?: LanguageExtension | LanguageExtension[];
  noInlineHighlight?: boolean;
  showLineNumbers?: boolean;
}

/** Options of the Gatsby plugin: Fenceline's, and those of gatsby-remark-prismjs. */
export interface GatsbyOptions extends AdapterOptions, PrismOptions {}

/** The part of what gatsby-transformer-remark hands a sub-plugin that we use. */
interface Context {
  markdownAST: MarkdownNode;
  markdownNode?: { fileAbsolutePath?: string; internal?: { content?: string } };
  reporter?: { warn(message: string): void };
  getRemarkFileDependency?(filter: object): Promise<unknown>;
}

interface Setup {
  adapter: Adapter;
  report: Report;
}

/** Gatsby calls the plugin for each document, with the same options object. */
const setups = new WeakMap<GatsbyOptions, Setup>();
const NO_OPTIONS: GatsbyOptions = {};
const NO_TREE =
  'Fenceline got no Markdown tree from Gatsby. List "fenceline/gatsby" among the plugins of gatsby-transformer-remark.';
const TAKEN = {
  code: "already-highlighted",
  message: 'gatsby-remark-prismjs has rendered fences before Fenceline could. Remove it from "plugins".',
};
const isTaken = ({ type, value }: MarkdownNode): boolean =>
  type === "html" && /^\s*<div class="gatsby-highlight[" ]/.test(value ?? "");

function createSetup(options: GatsbyOptions, { reporter = console }: Context): Setup {
  const { classPrefix, escapeEntities, inlineCodeMarker, noInlineHighlight, ...forBlocks } = options;
  const { aliases, languageExtensions = [], showLineNumbers, ...own } = forBlocks;
  const languages = [languageExtensions].flat().map(toLanguage);
  if (own.renderer && (languages.length > 0 || Object.keys(aliases ?? {}).length > 0))
    throw new TypeError('With a "renderer", give "aliases" and "languageExtensions" to createRenderer instead.');
  const resolved = resolveOptions({ preset: "gatsby", aliases, languages, lineNumbers: showLineNumbers }, own);
  return {
    adapter: createAdapter(resolved),
    report: createReport(resolved, (message) => reporter.warn(`[fenceline] ${message}`)),
  };
}

/** A sub-plugin of gatsby-transformer-remark: `{ resolve: "fenceline/gatsby", options }`. */
export default async function gatsbyFenceline(context: Context, options: GatsbyOptions = NO_OPTIONS): Promise<void> {
  if (!Array.isArray(context?.markdownAST?.children)) throw new Error(NO_TREE);
  const setup = setups.get(options) ?? createSetup(options, context);
  setups.set(options, setup);
  const { markdownAST: tree, markdownNode } = context;
  const { classPrefix = "language-", escapeEntities = {} } = options;
  const source = { path: markdownNode?.fileAbsolutePath, text: markdownNode?.internal?.content ?? "" };
  const included = new Set<string>();
  const document = new HostDocument(setup.adapter, setup.report, source, (file) => included.add(file));
  if ([...nodesOf(tree)].some(isTaken)) setup.report("", TAKEN);

  for (const node of [...renderBlocks(tree, document), ...renderInline(tree, document, options)])
    node.value = withEntities(withClassPrefix(node.value as string, classPrefix), escapeEntities);
  // Gatsby renders the document again when one of these changes, if gatsby-source-filesystem knows it.
  for (const file of included)
    await context.getRemarkFileDependency?.({ absolutePath: { eq: file.replaceAll("\\", "/") } });
}

function renderInline(tree: MarkdownNode, document: HostDocument, options: PrismOptions): MarkdownNode[] {
  const { classPrefix = "language-", inlineCodeMarker, noInlineHighlight } = options;
  const { inline, readInline } = document.adapter;
  const read = (text: string): ReturnType<typeof readInline> => {
    const end = inlineCodeMarker && !noInlineHighlight ? text.indexOf(inlineCodeMarker) : -1;
    const code = end > 0 && text.slice(end + (inlineCodeMarker as string).length);
    if (code) return { language: text.slice(0, end), code };
    return inline ? readInline(text) : text;
  };

  return [...nodesOf(tree)].filter((node) => {
    if (node.type !== "inlineCode") return false;
    const found = read(node.value as string);
    if (typeof found !== "string") {
      replaceWithHtml(node, document.inline(found, spanOf(node)));
      return true;
    }
    node.value = found;
    // Sites style all their inline code by this class.
    if (!noInlineHighlight) node.data = { hProperties: { className: [`${classPrefix}text`] }, ...node.data };
    return false;
  });
}
