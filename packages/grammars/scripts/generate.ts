// Writes generated/: one module for each component, and all.js, which holds everything.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import type { Component } from "@fenceline/tokenizer";
import { componentOrder, type LanguagePlan, languagePlans } from "./catalog.ts";
import { buildHintTables } from "./hint-tables.ts";
import { deferRegexes, prismFile, sourceOf } from "./sources.ts";

const output = new URL("../generated/", import.meta.url);
const NOTICE = "/*! Grammars from Prism, Copyright (c) 2012 Lea Verou, MIT licence: see PRISM-LICENSE. */\n";

const sources = new Map(componentOrder.map((id) => [id, sourceOf(id)]));
const unhinted = new Map(
  [...sources].map(([id, { define }], rank): [string, Component] => [
    id,
    { id, rank, hints: "", define: new Function(`"use strict";return ${define}`)() },
  ]),
);
const hints = buildHintTables(
  unhinted,
  languagePlans.map(({ components }) => components),
);

const nameOf = (id: string): string => `c${componentOrder.indexOf(id)}`;

function componentLiteral(id: string, aliases?: string[]): string {
  const fields = {
    id,
    aliases,
    rank: componentOrder.indexOf(id),
    hooked: sources.get(id)?.hooked,
    hints: hints.get(id),
  };
  return `${JSON.stringify(fields).slice(0, -1)},define:${sources.get(id)?.define}}`;
}

function languageLiteral({ components, ...fields }: LanguagePlan): string {
  return `${JSON.stringify(fields).slice(0, -1)},components:[${components.map(nameOf)}]}`;
}

function write(path: string, text: string): void {
  // Engines read a source faster if it is all ASCII. These escapes mean the same in strings and in regexes.
  const ascii = text.replace(/[^\0-~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
  writeFileSync(new URL(path, output), ascii);
}

rmSync(output, { recursive: true, force: true });
mkdirSync(new URL("components", output), { recursive: true });

for (const id of componentOrder) {
  const aliases = languagePlans.find((plan) => plan.id === id)?.aliases;
  write(`components/${id}.js`, `${NOTICE}export default ${componentLiteral(id, aliases)};\n`);
}

// One file loads many times faster than hundreds. No definition runs until its language is used.
const declarations = componentOrder.map((id) => `const ${nameOf(id)}=${componentLiteral(id)};\n`);
write(
  "all.js",
  `${NOTICE}${deferRegexes(declarations.join(""))}export const allLanguages=[\n${languagePlans.map(languageLiteral).join(",\n")}];\n`,
);
write(
  "all.d.ts",
  `import type { Language } from "@fenceline/tokenizer";\nexport declare const allLanguages: Language[];\n`,
);
write("PRISM-LICENSE", prismFile("LICENSE"));
