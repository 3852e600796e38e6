import type { Warning } from "@fenceline/core";
import { type Adapter, tabOf } from "@fenceline/core/adapter";
import type { Element, ElementContent } from "hast";
import { classesOf, holderIn, keepAttributes, languageOf, metaOf, textOf } from "./code-element.ts";
import { contentOf } from "./content.ts";
import { foreignMarkupIn } from "./foreign.ts";
import { noteTab } from "./groups.ts";
import type { RecoverInfo } from "./lost-meta.ts";
import { rawNode } from "./raw-node.ts";

interface Context {
  /** Write one string, not a tree. */
  raw: boolean;
  path: string | undefined;
  onWarning(warning: Warning): void;
  onDependency(path: string): void;
  recoverInfo: RecoverInfo;
}

/** The node to put in an element's place, or nothing to leave it. */
export type Convert = (node: Element, adapter: Adapter, context: Context) => ElementContent | undefined;

export const convertBlock: Convert = (pre, { readBlock, renderer, skips }, context) => {
  const { raw, path, onWarning, onDependency, recoverInfo } = context;
  const code = holderIn(pre);
  if (!code || classesOf(pre).includes("fenceline")) return undefined;
  const [language, meta] = [languageOf(pre, code), metaOf(code)];
  const foreign = skips(language) ? undefined : foreignMarkupIn(pre, code, language);
  if (foreign) {
    onWarning(foreign);
    return undefined;
  }
  const info = meta ? `${language || "text"} ${meta}` : (recoverInfo(pre, code, language, onWarning) ?? language);
  const options = readBlock(info, contentOf(code), onWarning, path);
  if (!options) return undefined;
  keepAttributes(options, pre, code);
  options.onDependency = onDependency;
  const node = raw ? rawNode(renderer.renderCodeBlock(options)) : renderer.renderCodeBlockTree(options);
  return noteTab(node, tabOf(options, renderer.defaults));
};

export const convertInline: Convert = (code, { readInline, renderer }, { raw, onWarning }) => {
  const text = textOf(code);
  const read = code.data && "fencelineRead" in code.data ? text : readInline(text);
  if (read === text || classesOf(code).includes("fl-inline")) return undefined;
  // The note keeps a second run of the plugin from taking the suffix that the author escaped.
  if (typeof read === "string")
    return {
      ...code,
      data: { ...code.data, fencelineRead: true } as Element["data"],
      children: [{ type: "text", value: read }],
    };
  const options = { ...read, class: classesOf(code).join(" "), onWarning };
  return raw ? rawNode(renderer.renderInlineCode(options)) : renderer.renderInlineCodeTree(options);
};
