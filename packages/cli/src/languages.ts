import { isPlain, suggest } from "@fenceline/core/internal";
import { allLanguages } from "@fenceline/grammars";
import { UsageError } from "./errors.ts";

const IDS = new Map(allLanguages.flatMap(({ id, aliases }) => [id, ...aliases].map((name) => [name, id] as const)));

export function isMarkdown(language: string): boolean {
  return IDS.get(language) === "markdown";
}

/** Checks the value of `--language`. */
export function languageNamed(name: string): string {
  const language = name.trim().toLowerCase().replace(/^\./, "");
  if (language && (IDS.has(language) || isPlain(language))) return language;
  throw new UsageError(`Unknown language "${name}".${suggest(name, IDS.keys())} --list-languages shows them all.`);
}

export function listLanguages(): string {
  const rows = allLanguages.map(({ id, aliases }) => `${id.padEnd(24)} ${aliases.join(" ")}`.trimEnd());
  return `${rows.sort().join("\n")}\n`;
}
