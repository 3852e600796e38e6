import { readdirSync, readFileSync } from "node:fs";
import { inspect } from "@fenceline/testing";
import { languageNames } from "@shikijs/langs";
import { createRenderer } from "fenceline/core";
import textmate from "fenceline/textmate";
import { expect, test } from "vitest";

const folder = new URL("../../lexers/test/samples/", import.meta.url);
/** Lines of many languages, so that each grammar meets some that it knows and many that it does not. */
const mixed = readdirSync(folder)
  .sort()
  .flatMap((file) => readFileSync(new URL(file, folder), "utf8").split("\n").slice(1, 3))
  .join("\n");
const TEXTS = [`${mixed}\nend`, "'\"`(([{<a é😀\t\\\n\n/* #{ ${ <<A\n]>"];

test.each(languageNames)("%s keeps the text, and throws nothing", async (name) => {
  const language = textmate((await import(`@shikijs/langs/${name}`)).default);
  const { renderCodeBlock } = createRenderer({ languages: [language] });
  for (const code of TEXTS) expect(inspect(renderCodeBlock({ language: name, code, strict: true })).text).toBe(code);
});
