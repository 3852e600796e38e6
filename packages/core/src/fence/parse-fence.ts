import type { Registry } from "../languages/registry.ts";
import { rangesOf } from "../options/line-set.ts";
import type { BlockDefaults, Mark } from "../options/types.ts";
import type { Warn } from "../warnings.ts";
import { FenceOptions } from "./fence-options.ts";
import { type Item, Lexer, type Value } from "./lexer.ts";

/** How to read a fence, and where its mistakes go. */
export interface FenceSettings extends Pick<BlockDefaults, "onWarning" | "strict"> {
  /** What `/a.b/` marks: that text (the default), or matches of that pattern, as in Expressive Code. */
  slashMarks?: "text" | "regex";
}

/** Other tools' names for our options. */
const SYNONYMS = new Map(
  Object.entries({
    mark: "highlight",
    add: "ins",
    rem: "del",
    wrap: "wordWrap",
    startLineNumber: "lineNumberStart",
    showLineNumbers: "lineNumbers",
    numberLines: "lineNumbers",
    ":line-numbers": "lineNumbers",
    ":title": "title",
  }),
);
const MARK_TYPES = new Map<string, Mark["type"]>([
  ["highlight", undefined],
  ["ins", "ins"],
  ["del", "del"],
]);
const TAKES_LABELS = /^(?:highlight|ins|del|focus|info|warning|error)$/;

export function parseFence(info: string, settings: FenceSettings, warn: Warn, _registry: Registry): BlockDefaults {
  return readFence(info, settings.slashMarks === "regex", warn);
}

export function readFence(info: string, slashesAreRegex: boolean, warn: Warn): BlockDefaults {
  const fence = new FenceOptions(warn);
  const lexer = new Lexer(info);
  readLanguage(fence, lexer.language());
  for (let item = lexer.next(); item; item = lexer.next()) {
    fence.source = item.source;
    if (item.unclosed) fence.complain("this is never closed.");
    else readItem(fence, item, slashesAreRegex);
  }
  return fence.options;
}

/** Eleventy writes `js/highlighted`, `js/added/removed` or all three, counting from 0. */
function readLanguage(fence: FenceOptions, word: string): void {
  const [name, ...groups] = word.split("/");
  const isEleventy = groups.length <= 3 && groups.every((group) => /^[\d,-]*$/.test(group));
  if (word) fence.options.language = isEleventy ? name : word;
  if (!isEleventy) return;
  fence.source = word;
  const keys = groups.length === 2 ? ["ins", "del"] : ["highlight", "ins", "del"];
  groups.forEach((group, index) => {
    if (group !== "-1")
      fence.addLines(
        keys[index],
        group.replace(/\d+/g, (line) => String(Number(line) + 1)),
      );
  });
}

function readItem(fence: FenceOptions, item: Item, slashesAreRegex: boolean): void {
  const { value, id } = item;
  const key = item.key === undefined ? "highlight" : (SYNONYMS.get(item.key) ?? item.key);
  if (value?.form === "bracketed") fence.set("title", value.text);
  else if (value?.form === "braced" && (key === "describe" || key === "link")) readDescriptions(fence, key, value);
  else if (value?.form === "braced" && TAKES_LABELS.test(key)) readLines(fence, key, value, id);
  else if (MARK_TYPES.has(key) && value && value.form !== "bare" && !isQuotedLineSet(item))
    readMark(fence, key, item, slashesAreRegex);
  else
    readOption(
      fence,
      key,
      value?.form === "braced" && (key === "props" || key === "prompt") ? `{${value.text}}` : value?.text,
    );
}

/** `highlight="1,3"` is our own option with a quoted value; `mark="1"` and `ins="1"` mark text. */
function isQuotedLineSet({ key, value }: Item): boolean {
  return key === "highlight" && /^[\d\s,.-]+$/.test(value?.text ?? "");
}

function readOption(fence: FenceOptions, key: string, text: string | undefined): void {
  const { options } = fence;
  if (key === "lineNumbers" && /^\s*\d+\s*$/.test(text ?? "")) {
    options.lineNumbers = true;
    fence.set("lineNumberStart", text?.trim());
  } else if (key === ":no-line-numbers") options.lineNumbers = false;
  else if ((key === "promptUser" || key === "promptHost") && text) {
    options.prompt = {
      ...(typeof options.prompt === "object" && options.prompt),
      [key === "promptUser" ? "user" : "host"]: text,
    };
  } else if (key === "lang" && text && options.language?.toLowerCase() === "diff") options.language = `diff-${text}`;
  else if (key === "useDiffSyntax" && options.language && !/^diff/i.test(options.language))
    options.language = `diff-${options.language}`;
  else if (key === "editable") options.props = { ...options.props, editable: text !== "false" };
  // `js:app.js`, as the title plugins for remark and rehype write it.
  else if (key.length > 1 && key[0] === ":" && text === undefined && /[./]/.test(key)) options.title = key.slice(1);
  else if (key) fence.set(key, text);
}

/** `{1,3}`, `ins={"label":7}`, `error={"message":2}`, and Gatsby's `{key: value}`. */
function readLines(fence: FenceOptions, key: string, value: Value, id: string | undefined): void {
  for (const entry of new Lexer(value.text).entries()) {
    if (entry.key) {
      readOption(fence, SYNONYMS.get(entry.key) ?? entry.key, entry.text);
      continue;
    }
    const lines = fence.validLines(entry.text);
    const ranges = rangesOf(lines);
    if (!entry.text) fence.complain("lines are missing.");
    if (!lines) continue;
    if (key !== "info") fence.addLines(key, lines);
    else if (!entry.label) fence.complain('a message is missing, as in info={"Message":3}.');
    if (id) fence.add("lineClasses", { lines, class: id });
    if (!entry.label) continue;
    if (key === "info" || key === "warning" || key === "error") {
      fence.add("annotations", { line: ranges[ranges.length - 1][1], type: key, message: entry.label });
    } else fence.add("labels", { line: ranges[0][0], text: entry.label });
  }
}

/** `describe={"text":"description"}` and `link={"text":"address"}`. */
function readDescriptions(fence: FenceOptions, key: string, value: Value): void {
  for (const entry of new Lexer(value.text).entries()) {
    const text = entry.label ?? entry.key;
    if (text && entry.text) fence.add("marks", { text, [key === "link" ? "href" : "description"]: entry.text });
    else fence.complain(`expected ${key}={"text":"…"}.`);
  }
}

function readMark(fence: FenceOptions, key: string, { value, occurrences, id }: Item, slashesAreRegex: boolean): void {
  const { form, text } = value as Value;
  if (!text) return;
  let mark: Mark = { text };
  if (form === "slashed" && slashesAreRegex) {
    try {
      mark = { pattern: new RegExp(text) };
    } catch (error) {
      fence.complain(`${(error as Error).message}.`);
      return;
    }
  }
  if (MARK_TYPES.get(key)) mark.type = MARK_TYPES.get(key);
  if (occurrences) mark.occurrences = fence.validLines(occurrences);
  if (id) mark.class = id;
  fence.add("marks", mark);
}
