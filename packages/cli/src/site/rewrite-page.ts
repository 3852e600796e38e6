import type { Warning } from "@fenceline/core";
import { type DecodedPage, decodePage } from "./decode-page.ts";
import { endTagOf, rangeOf } from "./dom.ts";
import type { Left } from "./left.ts";
import { type LinkSettings, linksFor } from "./links.ts";
import type { Page } from "./list-pages.ts";
import { listingAt } from "./readers/index.ts";
import { refusalOf } from "./refusal.ts";
import { isOurs, type RenderBlock, startTagOf } from "./render-block.ts";
import { type Edit, splice } from "./splice.ts";
import { type Survey, survey } from "./survey.ts";

/** The file, and a line if there is one. Counting lines takes time, and most places are never shown. */
export type Place = () => string;

export interface PageSettings extends LinkSettings {
  render: RenderBlock;
  /** From `--encoding`. */
  encoding: string | undefined;
  warn(place: Place, warning: Warning): void;
}

export interface Rewritten {
  /** Nothing if the page is to stay as it is. */
  bytes?: Buffer;
  rendered: number;
  left: (Left & { place: Place })[];
  /** Given if the page links our files, from this run or an earlier one. */
  linking?: Survey;
  /** It has no blocks of ours, but needs our files if another page has. */
  onlyLeadsOn?: boolean;
}

const HIGHLIGHT_JS = /(?:^|\/)(?:highlight|hljs)[\w.-]*\.js(?:$|\?)/;
const PRISM = /(?:^|\/)prism[\w.-]*\.js(?:$|\?)/;
const PRISM_WARNING =
  "This page loads Prism, which will colour the blocks again and undo their lines. Take its script out.";

export function rewritePage(bytes: Buffer, { path, folders }: Page, settings: PageSettings): Rewritten {
  const decoded = decodePage(bytes, path, settings.encoding);
  if (!decoded) return { rendered: 0, left: [] };
  const { text, encoding, guesses } = decoded;
  const page = survey(text);
  const { edits, left } = renderBlocks(decoded, page, path, settings);
  const rendered = edits.length;
  const links = linksFor({ path, folders }, page, settings);
  // Material then loads other pages into this one, without their heads.
  const leadsOn = page.isMaterial && text.includes('"navigation.instant"');
  if (rendered === 0 && !links.isLinked && !leadsOn) return { rendered, left };

  const refusal = refusalOf(page, settings.client);
  if (refusal) {
    if (rendered > 0) settings.warn(() => path, { code: "refused-page", message: refusal.message });
    left.push(...edits.map(() => ({ cause: refusal.cause, place: () => path })));
    return { rendered: 0, left, linking: links.isLinked ? page : undefined };
  }
  if (rendered === 0 && !links.missing) return { rendered, left, linking: page };

  // Its bytes pass for ASCII, and those of a letter can look like a tag.
  if (encoding === "iso-2022-jp" || page.charset?.toLowerCase() === "iso-2022-jp")
    throw new Error(`${path}: A page in ISO-2022-JP cannot be changed in place.`);
  if (rendered > 0) {
    for (const message of guesses) settings.warn(() => "", { code: "guessed-encoding", message });
    if (page.scripts.some((address) => PRISM.test(address)))
      settings.warn(() => path, { code: "other-highlighter", message: PRISM_WARNING });
  }
  // Both tags are also allowed in the body.
  const at = Math.min(
    page.endOfHead ?? Infinity,
    edits[0]?.start ?? page.endOfHead ?? text.search(/<(?:link|pre|div)\b/i),
  );
  edits.unshift({ start: at, end: at, html: links.missing });
  const inUtf8 = encoding === "utf-8" && /^utf-?8$/i.test(page.charset ?? "");
  const onlyLeadsOn = rendered === 0 && !links.isLinked;
  return { bytes: splice(bytes, text, encoding, inUtf8, edits), rendered, left, linking: page, onlyLeadsOn };
}

function renderBlocks({ text, doubt }: DecodedPage, page: Survey, path: string, settings: PageSettings) {
  const loadsHighlightJs = page.scripts.some((address) => HIGHLIGHT_JS.test(address));
  const edits: Edit[] = [];
  const left: Rewritten["left"] = [];
  for (const heart of page.hearts) {
    if (isOurs(heart)) continue;
    const listing = listingAt(heart, page);
    const [root] = (listing ?? heart).layers;
    const [[start], [, end]] = [rangeOf(listing?.heading ?? root, text), rangeOf(root, text)];
    const place = (): string => `${path}:${text.slice(0, start).split("\n").length}`;
    let result: string | Left = { cause: "markup", detail: startTagOf(root) };
    try {
      const onWarning = (warning: Warning): void => settings.warn(place, warning);
      if (listing) result = settings.render(heart, listing, { path, loadsHighlightJs, onWarning });
      // Without its end tag there is no telling where a block ends, as in a file that was cut short.
      if (typeof result === "string" && endTagOf(root, text) === undefined)
        throw new Error(`This <${root.name}> is never closed.`);
    } catch (cause) {
      throw new Error(`${place()}: ${(cause as Error).message}`, { cause });
    }
    if (typeof result !== "string") left.push({ ...result, place });
    else if (doubt && /\P{ASCII}/u.test(text.slice(start, end))) throw doubt;
    else edits.push({ start, end, html: result });
  }
  return { edits, left };
}
