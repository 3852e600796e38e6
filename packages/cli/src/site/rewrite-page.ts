import type { Warning } from "@fenceline/core";
import { decodeBytes } from "@fenceline/files";
import { linksFor } from "./assets.ts";
import { endTagOf, rangeOf } from "./dom.ts";
import type { RenderBlock } from "./render-block.ts";
import { type Edit, splice } from "./splice.ts";
import { survey } from "./survey.ts";

export interface PageSettings {
  render: RenderBlock;
  /** From `--encoding`. */
  encoding: string | undefined;
  client: boolean;
  /** `place` is the file, and a line if there is one. */
  warn(place: () => string, warning: Warning): void;
}

export interface Page {
  /** For messages and for reading. */
  path: string;
  /** The folders from the site's root down to the page. */
  folders: string[];
}

export interface Rewritten {
  /** Nothing if the page is to stay as it is. */
  bytes?: Buffer;
  rendered: number;
  /** Blocks that name no language, and so were left. */
  unnamed: number;
  /** It has blocks of ours, from this run or an earlier one. */
  needsAssets: boolean;
}

const HIGHLIGHT_JS = /(?:^|\/)(?:highlight|hljs)[\w.-]*\.js(?:$|\?)/;
const PRISM = /(?:^|\/)prism[\w.-]*\.js(?:$|\?)/;
const PRISM_WARNING =
  "This page loads Prism, which will colour the blocks again and undo their lines. Take its script out.";

export function rewritePage(bytes: Buffer, { path, folders }: Page, settings: PageSettings): Rewritten {
  const guesses: string[] = [];
  const decoding = { name: path, chosen: settings.encoding, setting: "--encoding", warn: guesses.push.bind(guesses) };
  const { text, encoding } = decodeBytes(bytes, decoding);
  if (!/<pre[\s>]/i.test(text)) return { rendered: 0, unnamed: 0, needsAssets: false };

  const page = survey(text);
  // Its bytes pass for ASCII, and those of a letter can look like a tag.
  if (encoding === "iso-2022-jp" || page.charset?.toLowerCase() === "iso-2022-jp")
    throw new Error(`${path}: A page in ISO-2022-JP cannot be changed in place.`);
  const loadsHighlightJs = page.linked.some((address) => HIGHLIGHT_JS.test(address));
  const edits: Edit[] = [];
  let unnamed = 0;
  for (const found of page.blocks) {
    const [root] = found.layers;
    const [start, end] = rangeOf(root, text);
    const place = (): string => `${path}:${text.slice(0, start).split("\n").length}`;
    try {
      const onWarning = (warning: Warning): void => settings.warn(place, warning);
      const html = settings.render(found, { path, loadsHighlightJs, onWarning });
      if (html === undefined) unnamed += Number(!found.language);
      // Without its end tag there is no telling where a block ends, as in a file that was cut short.
      else if (endTagOf(root, text) === undefined) throw new Error(`This <${root.name}> is never closed.`);
      else edits.push({ start, end, html });
    } catch (cause) {
      throw new Error(`${place()}: ${(cause as Error).message}`, { cause });
    }
  }

  const links = linksFor(folders, page, settings.client);
  const rendered = edits.length;
  if (rendered === 0) return { rendered, unnamed, needsAssets: links.isLinked };
  for (const message of guesses) settings.warn(() => "", { code: "guessed-encoding", message });
  if (page.linked.some((address) => PRISM.test(address)))
    settings.warn(() => path, { code: "other-highlighter", message: PRISM_WARNING });
  // Both tags are also allowed in the body.
  const at = Math.min(page.endOfHead ?? Infinity, edits[0].start);
  edits.unshift({ start: at, end: at, html: links.missing });
  const inUtf8 = encoding === "utf-8" && /^utf-?8$/i.test(page.charset ?? "");
  return { bytes: splice(bytes, text, encoding, inUtf8, edits), rendered, unnamed, needsAssets: true };
}
