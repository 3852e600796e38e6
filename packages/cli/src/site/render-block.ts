import type { Warning } from "@fenceline/core";
import { type AdapterOptions, createAdapter } from "@fenceline/core/adapter";
import { isPlain } from "@fenceline/core/internal";
import type { Element } from "domhandler";
import { authorsClassesOf, carryOver, keepWithinLines } from "./carry-over.ts";
import { classesOf, hasClass } from "./dom.ts";
import type { Left } from "./left.ts";
import { Code, MAX_DEPTH } from "./read/code.ts";
import type { Heart } from "./read/heart.ts";
import type { Listing } from "./read/reader.ts";

export interface PageFacts {
  path: string;
  /** The page's own script colours every `<code>` again. */
  loadsHighlightJs: boolean;
  onWarning(warning: Warning): void;
}

/** A block's new HTML, or why it is to stay as it is. */
export type RenderBlock = (heart: Heart, listing: Listing, page: PageFacts) => string | Left;

/** Scripts look for these blocks, to draw them. */
const DRAWN_BY_SCRIPTS = /^(?:mermaid|math)$/i;

export function blockRenderer(options: AdapterOptions): RenderBlock {
  // Warnings are held back until it is settled that the block is ours, and the caller is strict about them.
  const { readBlock, skips, renderer } = createAdapter({ ...options, strict: false });
  const keeping = renderer.withPlugins([keepWithinLines]);

  return (heart, listing, { path, loadsHighlightJs, onWarning }) => {
    const leftToOthers = leftToOthersOf(listing, skips);
    if (leftToOthers) return leftToOthers;
    const code = new Code(listing, heart.gutter);
    const language = listing.language ?? unnamedLanguageOf(listing, code, options.language);
    const unread = unreadOf(code, (listing.language ?? options.language) ? onWarning : undefined);
    if (unread) return unread;
    // An empty block is a place for a script to fill.
    if (!code.text.trim()) return { cause: "for-scripts", detail: "empty" };
    if (!language) return listing.advice ? { cause: "name-lost", detail: listing.advice } : { cause: "unnamed" };

    const warnings: Warning[] = [];
    const { text, marks } = code;
    const block = readBlock(language, marks.length > 0 ? { text, marks } : text, (each) => warnings.push(each), path);
    if (!block) return { cause: "skipped", detail: language };
    carryOver(block, listing, code);
    const html =
      code.lineIds.size > 0 || code.kept.length > 0
        ? keeping.renderCodeBlock({ ...block, meta: { ...block.meta, code } })
        : renderer.renderCodeBlock(block);

    const unknown = warnings.find((warning) => warning.code === "unknown-language");
    if (unknown && (code.isColoured || loadsHighlightJs)) {
      onWarning({ ...unknown, message: unknown.message.replace("is shown as plain text", "keeps its colours") });
      return { cause: "unknown-language", detail: language.slice(0, 40) };
    }
    warnings.forEach(onWarning);
    // highlight.js passes over a language that it does not know. mdBook's Run button reads the other classes.
    return loadsHighlightJs ? withCodeClasses(html, ["language-none", ...authorsClassesOf(heart.body, listing)]) : html;
  };
}

function leftToOthersOf({ layers, language = "" }: Listing, skips: (name: string) => boolean): Left | undefined {
  if (skips(language)) return { cause: "skipped", detail: language };
  // mdBook makes an editor of an `editable` block.
  const sign =
    DRAWN_BY_SCRIPTS.exec(language.split(/[\s,{]/)[0])?.[0] ??
    ["editable", "mermaid"].find((name) => layers.some((layer) => classesOf(layer).includes(name)));
  return sign ? { cause: "for-scripts", detail: sign } : undefined;
}

/** `--language text` asks for one look, and not that colours be taken away. */
function unnamedLanguageOf({ implied }: Listing, { isColoured }: Code, chosen: string | undefined): string | undefined {
  return chosen && !(isColoured && isPlain(chosen)) ? chosen : implied?.(isColoured);
}

function unreadOf({ unknown, isTooDeep }: Code, warn: PageFacts["onWarning"] | undefined): Left | undefined {
  if (isTooDeep) {
    const message = `A block nests elements beyond the limit of ${MAX_DEPTH}, and is left as it is.`;
    warn?.({ code: "foreign-markup", message });
    return { cause: "too-deep", detail: String(MAX_DEPTH) };
  }
  if (!unknown) return undefined;
  // Other tools make text of these in many ways. That is no fault of the page, so only the summary tells of it.
  if (!/^(?:span|div|table|tr|td|b|i|u|em|strong|var|kbd|samp)$/.test(unknown.name))
    warn?.({ code: "foreign-markup", message: `A block holds <${unknown.name}>, and is left as it is.` });
  return { cause: "markup", detail: startTagOf(unknown) };
}

export function startTagOf(element: Element): string {
  const classes = classesOf(element).join(" ").slice(0, 40);
  return `<${element.name}${classes && ` class="${classes}"`}>`;
}

export const isOurs = ({ pre }: Heart): boolean => hasClass(pre, /^fenceline$/);

function withCodeClasses(html: string, classes: string[]): string {
  const names = classes.filter((name) => /^[\w-]+$/.test(name)).join(" ");
  // With its quote, this cannot stand in an attribute's value.
  return html.replace(/<code((?: data-[\w-]+="\d+")*><span class=")/, `<code class="${names}"$1`);
}
