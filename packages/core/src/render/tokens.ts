// The functions that give a text's tokens with no block around them.
import { Sheet, type TokenStream } from "@fenceline/tokenizer";
import { Highlighter } from "../languages/highlighter.ts";
import { normalizeLanguage } from "../languages/names.ts";
import { assertOption, assertRequired, STRING } from "../options/checks.ts";
import { admit } from "../options/limits.ts";
import { type TokenRange, tokenRangesOf } from "../tokens/ranges.ts";
import { warnerFor, warnIfGaveUp } from "../warnings.ts";
import { HtmlWriter } from "../write/html-writer.ts";
import type { Writer } from "../write/walk.ts";
import type { Setup } from "./setup.ts";

function highlighting<T>(
  { registry, toConsole, defaults }: Setup,
  code: string,
  language: string | undefined,
  use: (highlighter: Highlighter, name: string) => T,
): T {
  assertRequired("code", code, STRING);
  assertOption("language", language, STRING);
  const warn = warnerFor(defaults, toConsole);
  const highlighter = new Highlighter(registry, admit(code, defaults.limits), warn);
  const name = normalizeLanguage(language ?? defaults.language);
  const result = use(highlighter, name);
  warnIfGaveUp(highlighter.guard, name, warn);
  return result;
}

/** A sheet with the code and its tokens, for the caller to release. */
export function scan(setup: Setup, code: string, language: string | undefined): Sheet {
  return highlighting(setup, code, language, (highlighter, name) => {
    const sheet = Sheet.take();
    highlighter.scan(sheet, code, name);
    return sheet;
  });
}

/** Writes all of a sheet, and releases it. */
export function writeSheet(sheet: Sheet, writer: Writer): void {
  writer.code(sheet, 0, sheet.tokens.length, 0, sheet.text.length);
  sheet.release();
}

export function highlight(setup: Setup, code: string, language: string | undefined): string {
  const sheet = scan(setup, code, language);
  const writer = new HtmlWriter();
  writeSheet(sheet, writer);
  return writer.finish();
}

export function tokenRanges(setup: Setup, code: string, language: string | undefined): TokenRange[] {
  const sheet = scan(setup, code, language);
  const ranges = tokenRangesOf(sheet.tokens, 0, sheet.tokens.length, 0);
  sheet.release();
  return ranges;
}

export function tokenize(setup: Setup, code: string, language: string | undefined): TokenStream {
  return highlighting(setup, code, language, (highlighter, name) => highlighter.tokenize(code, name));
}
