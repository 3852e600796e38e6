import type { Draft } from "./draft.ts";
import type { Preset } from "./preset.ts";

/** An entry of Docusaurus's `themeConfig.prism.magicComments`. */
export interface MagicComment {
  className: string;
  /** A comment that gives the class to the next line. */
  line?: string;
  /** Comments that give it to the lines between them. */
  block?: { start: string; end: string };
}

const HIGHLIGHTED = "theme-code-block-highlighted-line";
/** The class that Docusaurus's manual suggests for errors. */
const ERROR = "code-block-error-line";
const DEFAULT_COMMENTS: MagicComment[] = [
  { className: HIGHLIGHTED, line: "highlight-next-line", block: { start: "highlight-start", end: "highlight-end" } },
];

/** The ends of each kind of comment that can be magic. */
const COMMENT_ENDS = [
  ["//", ""],
  ["/*", "*/"],
  ["{/*", "*/}"],
  ["{ /*", "*/ }"],
  ["<!--", "-->"],
  ["(*", "*)"],
  ...["#", "--", ";;", "%", "'", "!", "*>", "REM ", "rem "].map((sign) => [sign, ""]),
];

/** In these languages only some signs count, so that a manual can show the others. */
const SIGNS_BY_LANGUAGE: [languages: RegExp, signs: RegExp][] = [
  [/^(?:[jt]s|javascript|typescript)$/, /^\//],
  [/^[jt]sx$/, /^[/{]/],
  [/^html$/, /^[/<]/],
  [/^(?:py|python|bash)$/, /^#/],
  [/^(?:md|markdown)$/, /^[<{#]/],
];

/** A magic comment has a line to itself, and is found in the text: it also counts in JSON, or within a string. */
export function docusaurus(comments: readonly MagicComment[] = DEFAULT_COMMENTS): Preset {
  return {
    translate(draft) {
      const signs = SIGNS_BY_LANGUAGE.find(([languages]) => languages.test(draft.language))?.[1];
      const texts = draft.lines.map((line) => commentIn(line.trim(), signs));
      const words = new Set(comments.flatMap(({ line, block }) => [line, block?.start, block?.end]).filter(Boolean));
      const { options } = draft;
      const obeyed = draft.setting("directives") !== false && texts.some((text) => words.has(text));
      if (obeyed) options.directives = false;
      // Lines named on the fence take the first entry's class, and turn the comments off.
      if (options.highlight) {
        const className = comments[0]?.className ?? HIGHLIGHTED;
        if (className !== HIGHLIGHTED)
          options.lineClasses = [
            ...(draft.setting("lineClasses") ?? []),
            { lines: options.highlight, class: className },
          ];
      } else if (obeyed) {
        for (const [index, text] of texts.entries()) if (words.has(text)) draft.add("hide", index);
        for (const comment of comments) mark(draft, linesUnder(comment, texts, draft), comment.className);
      }
    },
  };
}

function commentIn(line: string, signs: RegExp | undefined): string | undefined {
  if (signs && !signs.test(line)) return undefined;
  const ends = COMMENT_ENDS.find(([start, end]) => line.startsWith(start) && line.endsWith(end));
  return ends && line.slice(ends[0].length, line.length - ends[1].length).trim();
}

function linesUnder({ line, block }: MagicComment, texts: (string | undefined)[], draft: Draft): number[] {
  const indices: number[] = [];
  let isNext = false;
  let inBlock = false;
  for (const [index, text] of texts.entries()) {
    if (!draft.isHidden(index)) {
      if (isNext || inBlock) indices.push(index);
      isNext = false;
    } else if (text === line) isNext = true;
    else if (text === block?.start || text === block?.end) inBlock = text === block?.start;
  }
  return indices;
}

function mark(draft: Draft, indices: number[], className: string): void {
  const state = className === HIGHLIGHTED ? "highlight" : className === ERROR ? "error" : undefined;
  if (state) for (const index of indices) draft.add(state, index);
  if (className !== HIGHLIGHTED) draft.addLineClass(indices, className);
}
