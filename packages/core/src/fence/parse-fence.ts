import type { Registry } from "../languages/registry.ts";
import { rangesOf } from "../options/line-set.ts";
import type { BlockDefaults, Mark } from "../options/types.ts";
import type { Warn } from "../warnings.ts";
import { readAttributes } from "./attributes.ts";
import { borrowedReader } from "./borrowed-keys.ts";
import { asExpressiveCodeReads } from "./expressive-code.ts";
import { FenceOptions } from "./fence-options.ts";
import { looksLikeFileName } from "./file-name.ts";
import { SYNONYMS } from "./keys.ts";
import { readLanguage } from "./language.ts";
import { type Item, Lexer, type Syntax } from "./lexer.ts";
import type { Value } from "./scanner.ts";

/** How to read a fence, and where its mistakes go. */
export interface FenceSettings extends Pick<BlockDefaults, "onWarning" | "strict"> {
  /** What `/a.b/` marks: that text (the default), or matches of that pattern, as in Expressive Code. */
  slashMarks?: "text" | "regex";
}

/** What a preset adds to the settings. */
export interface FenceReading extends FenceSettings {
  syntax?: Syntax;
}

const MARK_TYPES = new Map<string, Mark["type"]>([
  ["highlight", undefined],
  ["ins", "ins"],
  ["del", "del"],
]);
const TAKES_LABELS = /^(?:highlight|ins|del|focus|info|warning|error)$/;
/** The steps of React's manual, `[[1, 1, "a"]]`, are data. */
const NESTED_LIST = /^\s*\[\s*\d+\s*,/;

export function parseFence(info: string, reading: FenceReading, warn: Warn, registry: Registry): BlockDefaults {
  const fence = new FenceOptions(warn, registry);
  const lexer = new Lexer(info, reading.syntax);
  const isExpressiveCode = reading.syntax === "expressive-code";
  readLanguage(fence, lexer.language());
  for (let item = lexer.next(); item; item = lexer.next()) {
    const meant = isExpressiveCode ? asExpressiveCodeReads(item) : item;
    if (meant) readItem(fence, meant, reading.slashMarks === "regex");
  }
  if (fence.impliedTitle && !isExpressiveCode) fence.options.title ??= fence.impliedTitle;
  return fence.options;
}

function readItem(fence: FenceOptions, item: Item, slashesAreRegex: boolean): void {
  const { value, id } = item;
  const key = item.key === undefined ? "highlight" : (SYNONYMS.get(item.key) ?? item.key);
  const readInner = (inner: Item): void => readItem(fence, inner, slashesAreRegex);
  fence.source = item.source;
  if (item.unclosed) fence.complain("this is never closed.");
  else if (value?.form === "bracketed") {
    if (!NESTED_LIST.test(value.text)) fence.set("title", value.text);
  } else if (value?.form === "braced" && item.key === undefined && readAttributes(fence, value.text, readInner)) return;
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
  const borrowed = borrowedReader(key);
  if (borrowed) {
    fence.setMeta(key, text);
    borrowed(fence, text);
  } else if (text === undefined && looksLikeFileName(key)) {
    fence.setMeta(key, text);
    fence.suggestTitle(key);
  } else if (key === "lineNumbers" && /^\s*\d+\s*$/.test(text ?? "")) {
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
