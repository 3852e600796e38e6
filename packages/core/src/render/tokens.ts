// The functions that give a text's tokens with no block around them.
import { Sheet, type TokenStream } from "@fenceline/tokenizer";
import { Highlighter } from "../languages/highlighter.ts";
import { assertOption, assertRequired, STRING } from "../options/checks.ts";
import { admit } from "../options/limits.ts";
import type { BlockDefaults } from "../options/types.ts";
import { type TokenRange, tokenRangesOf } from "../tokens/ranges.ts";
import { warnerFor, warnIfGaveUp } from "../warnings.ts";
import { HtmlWriter } from "../write/html-writer.ts";
import type { Writer } from "../write/walk.ts";
import type { Setup } from "./setup.ts";

function highlighting<T>(
  { registry, toConsole }: Setup,
  defaults: BlockDefaults,
  code: string,
  language: string | undefined,
  use: (highlighter: Highlighter, name: string) => T,
): T {
  assertRequired("code", code, STRING);
  assertOption("language", language, STRING);
  const warn = warnerFor(defaults, toConsole);
  const highlighter = new Highlighter(registry, admit(code, defaults.limits), warn);
  const name = registry.namesOf(language ?? defaults.language).language;
  const result = use(highlighter, name);
  warnIfGaveUp(highlighter.guard, name, warn);
  return result;
}

/** A sheet with the code and its tokens, for the caller to release. */
export function scan(setup: Setup, code: string, language: string | undefined, options = setup.defaults): Sheet {
  return highlighting(setup, options, code, language, (highlighter, name) => {
    const sheet = Sheet.take();
    highlighter.scanWhole(sheet, code, name);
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
  return highlighting(setup, setup.defaults, code, language, (highlighter, name) => highlighter.tokenize(code, name));
}
