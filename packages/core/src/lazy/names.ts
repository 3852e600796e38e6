import type { Language } from "@fenceline/tokenizer";
import { isTerminalLanguage } from "../features/shell/languages.ts";

export function namesOf(languages: readonly Language[]): string {
  return languages.map(({ id, aliases }) => [id, ...aliases].join(" ")).join();
}

/** A lexed language must not wait for the grammars' table, and a terminal's frame must not change when that arrives. */
export function isKnownFirst({ id, aliases }: Language, lexed: string[]): boolean {
  return [id, ...aliases].some((name) => lexed.includes(name) || name.includes(".")) || isTerminalLanguage(id);
}
