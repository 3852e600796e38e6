import { kindFor, Sheet } from "@fenceline/tokenizer";
import { normalizeLanguage } from "../languages/names.ts";
import { assertRequired, STRING } from "../options/checks.ts";
import { resolveOptions } from "../options/resolve.ts";
import type { InlineOptions } from "../options/types.ts";
import type { Writer } from "../write/walk.ts";
import type { Setup } from "./setup.ts";
import { scan, writeSheet } from "./tokens.ts";

export function renderInline<T>(setup: Setup, given: InlineOptions, Output: new () => Writer<T>): T {
  const options = resolveOptions(given, setup.defaults, setup.toConsole);
  const { code } = options;
  assertRequired("code", code, STRING);
  const language = normalizeLanguage(options.language);
  // As in rehype-pretty-code, `.function` names a type of token where a language would stand.
  const [type, ...aliases] = language[0] === "." && !setup.registry.find(language) ? language.slice(1).split(".") : [];
  const sheet = type ? asOneToken(code, type, aliases) : scan(setup, code, language, options);
  const writer = new Output();
  writer.open("code", {
    class: `fl-inline language-${type ? "text" : language} ${given.class ?? ""}`.trim(),
    translate: "no",
  });
  writeSheet(sheet, writer);
  writer.close("code");
  return writer.finish();
}

function asOneToken(code: string, type: string, aliases: string[]): Sheet {
  const sheet = Sheet.take();
  sheet.load(code);
  sheet.tokens.add(kindFor(type, aliases), 0, code.length);
  return sheet;
}
