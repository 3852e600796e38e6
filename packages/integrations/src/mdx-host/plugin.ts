// The rehype plugin for hosts that compile MDX, with what they leave out: a log of warnings, and watching files.
import type { AdapterOptions } from "@fenceline/core/adapter";
import type { Root } from "hast";
import { createReport } from "../host/report.ts";
import { reportingFile } from "../host/reporting-file.ts";
import { codeIn, metaOf } from "../rehype/code-element.ts";
import rehypeFenceline from "../rehype/index.ts";
import type { Processor } from "../rehype/processor.ts";
import { walkCode } from "../rehype/walk.ts";
import { addAssets } from "./assets.ts";
import { type Spellings, translateMeta } from "./spellings.ts";

/** The part of a vfile that we use. */
export interface MdxFile {
  path?: string;
  value?: unknown;
  data?: object;
}

export interface MdxHost {
  spellings: Spellings;
  /** The host's stylesheet under dist/, if each page with code is to import the styles and the client. */
  stylesheet?: string;
  /** Told of the files that a document's blocks were read from. */
  watch(files: string[], document: MdxFile, processor: Processor): void;
}

export type MdxPlugin = (this: unknown) => (tree: Root, file: MdxFile) => void;

export const logWarning = (message: string): void => console.warn(`[fenceline] ${message}`);

export function createMdxPlugin(options: AdapterOptions, { spellings, stylesheet, watch }: MdxHost): MdxPlugin {
  const report = createReport(options, logWarning);
  const settings = { ...options, output: "raw", onWarning() {} } as const;
  // A mistake in the options stops the host as it starts, not at its first page.
  rehypeFenceline(settings);

  return function fenceline() {
    const processor = this as Processor;
    const transform = rehypeFenceline.call(processor, settings);
    return (tree, document) => {
      const { path } = document;
      const file = reportingFile(path, String(document.value), report);
      const hasCode = translateFences(tree, spellings, Boolean(options.inline));
      transform(tree, file);
      if (hasCode && stylesheet && path) addAssets(tree, path, stylesheet, processor);
      watch(file.data.dependencies ?? [], document, processor);
    };
  };
}

/** Returns whether the document has code for us. */
function translateFences(tree: Root, spellings: Spellings, inline: boolean): boolean {
  let hasCode = false;
  walkCode(tree, {
    replace(node) {
      const [first] = node.children;
      hasCode ||= node.tagName === "pre" || (inline && first?.type === "text" && first.value.includes("{:"));
      const code = node.tagName === "pre" ? codeIn(node) : undefined;
      const meta = code && metaOf(code);
      if (meta) Object.assign(code, { data: { ...code.data, meta: translateMeta(meta, spellings) } });
      return node;
    },
    leave() {},
  });
  return hasCode;
}
