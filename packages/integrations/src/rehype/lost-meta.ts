// rehype-raw parses the whole tree anew, which drops the `data.meta` that holds a fence's options.
import type { Warning } from "@fenceline/core";
import type { Element, Root } from "hast";
import { decodeInfo, typedInfoOf } from "../info-string.ts";

const LOST_META =
  "rehype-raw has dropped the options of this file's fences, and the file's text is not there to read them again. " +
  "Put this plugin before rehype-raw, or pass the file to `run`.";

/** A fence's whole info string, or nothing if the element is no fence that has lost a part of it. */
export type RecoverInfo = (
  pre: Element,
  code: Element,
  language: string,
  onWarning: (warning: Warning) => void,
) => string | undefined;

export function infoRecoverer(tree: Root, source: unknown): RecoverInfo {
  // Only an HTML parser sets this. Without one, a missing meta was taken out on purpose.
  const wasParsedAsHtml = tree.data !== undefined && "quirksMode" in tree.data;
  let lines: string[] | undefined;
  return (pre, code, language, onWarning) => {
    const start = pre.position?.start;
    // In HTML the two elements begin at different places, and in Markdown both begin at the fence.
    if (!wasParsedAsHtml || !language || !start || start.offset !== code.position?.start.offset) return undefined;
    if (!lines) {
      const text = source instanceof Uint8Array ? new TextDecoder().decode(source) : String(source ?? "");
      lines = text.split(/\r\n?|\n/);
      if (!text) onWarning({ code: "lost-options", message: LOST_META });
    }
    const info = decodeInfo(typedInfoOf(lines[start.line - 1] ?? "") ?? "");
    // A remark plugin that changed the language has read the fence in its own way.
    return info.split(/\s/)[0] === language ? info : undefined;
  };
}
