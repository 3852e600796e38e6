// Starlight's `<Code>` and Astro's have props of their own. Ours takes them too, so only the import changes.
import type { BlockDefaults, LineSet, Mark } from "@fenceline/core";

/** A line, some lines with a label, a text or a pattern. */
type Marker = number | { range: string; label?: string } | string | RegExp;
type Markers = Marker | readonly Marker[];

/** The props of `<Code>`: any block option, and those that Astro's and Starlight's own components have. */
export interface CodeProps extends Omit<BlockDefaults, "meta" | "ins" | "del" | "collapse"> {
  code: string;
  lang?: string;
  /** What would follow the language in a fence. */
  meta?: string;
  mark?: Markers;
  /** A string of line numbers, such as `"1,3-5"`, means those lines. */
  ins?: Markers;
  del?: Markers;
  collapse?: LineSet | readonly string[];
  wrap?: boolean | null;
  showLineNumbers?: boolean;
  startLineNumber?: number;
  useDiffSyntax?: boolean;
  /** The locale whose labels to use. Default: the page's. */
  locale?: string;
}

/** Props as the words of a fence, where a preset must see them, and else as block options. */
interface ReadProps {
  words: string[];
  options: BlockDefaults;
  marks: Mark[];
}

const LINES = /^\s*\d[\d\s,-]*$/;
const LINE_OPTIONS = { mark: "highlight", ins: "ins", del: "del" } as const;
const RENAMED = { wrap: "wordWrap", showLineNumbers: "lineNumbers", startLineNumber: "lineNumberStart" };

export function readProps(
  props: Omit<CodeProps, "code" | "lang" | "meta" | "locale">,
  asStarlight: boolean,
): ReadProps {
  const { mark, ins, del, collapse, useDiffSyntax, ...rest } = props;
  const given = Object.entries(rest).filter(([name, value]) => value != null && !name.startsWith("data-astro-"));
  const options = Object.fromEntries(given.map(([name, value]) => [RENAMED[name as "wrap"] ?? name, value]));
  const read: ReadProps = { words: [], options, marks: [] };
  if (collapse !== undefined) options.collapse = [collapse].flat().join();
  if (asStarlight) {
    // These decide whether a comment is taken for the title, and whether signs are read.
    if (typeof rest.title === "string") read.words.push(`title=${JSON.stringify(rest.title)}`);
    if (/^\w+$/.test(rest.frame ?? "")) read.words.push(`frame=${rest.frame}`);
    if (useDiffSyntax) read.words.push("useDiffSyntax");
  }
  for (const [type, markers] of [
    ["mark", mark],
    ["ins", ins],
    ["del", del],
  ] as const)
    readMarkers(type, [markers ?? []].flat(), read, asStarlight);
  return read;
}

function readMarkers(type: "mark" | "ins" | "del", markers: Marker[], read: ReadProps, asStarlight: boolean): void {
  const lines: (string | number)[] = [];
  for (const marker of markers) {
    if (typeof marker === "number" || (typeof marker === "string" && type !== "mark" && LINES.test(marker)))
      lines.push(marker);
    else if (typeof marker === "string") {
      if (marker) read.marks.push({ type, text: marker });
    } else if (marker instanceof RegExp) {
      // There, a pattern with groups marks only those, which the preset knows.
      if (asStarlight && /^[gd]*$/.test(marker.flags)) read.words.push(`${type}=/${marker.source}/`);
      else read.marks.push({ type, pattern: marker });
    } else if (typeof marker?.range === "string") {
      if (marker.label) read.words.push(`${type}={${JSON.stringify(marker.label)}:${marker.range}}`);
      lines.push(marker.range);
    } else
      throw new TypeError(`Prop "${type}" must be a line number, a text, a pattern, a { range }, or a list of them.`);
  }
  if (lines.length > 0)
    read.options[LINE_OPTIONS[type]] = [read.options[LINE_OPTIONS[type]] ?? [], lines].flat().join();
}
