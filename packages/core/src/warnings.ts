import type { Guard } from "@fenceline/tokenizer";
import type { BlockDefaults } from "./options/types.ts";

export type Warn = (code: string, message: string) => void;

// A server may meet any number of different mistakes, so the memory of them is bounded.
const MAX_REMEMBERED = 1000;

/** Guesses at what the author meant. The block may be just as intended, so `strict` lets them pass. */
const ADVICE = new Set(["misspelt-key", "missing-plugin", "lost-options", "untranslated-command"]);

export function isAdvice(code: string): boolean {
  return ADVICE.has(code);
}

/** Writes each different warning to the console once. */
export function consoleWarner(): Warn {
  const seen = new Set<string>();
  return (code, message) => {
    if (seen.has(message)) return;
    if (seen.size === MAX_REMEMBERED) seen.clear();
    seen.add(message);
    console.warn(`fenceline: ${message} (${code})`);
  };
}

/** Sends the warnings about one block where its options say, each once. */
export function warnerFor({ onWarning, strict }: Pick<BlockDefaults, "onWarning" | "strict">, fallback: Warn): Warn {
  let seen: Set<string> | undefined;
  return (code, message) => {
    if (strict && !isAdvice(code)) throw Object.assign(new Error(message), { code });
    if (seen?.has(message)) return;
    seen = (seen ?? new Set()).add(message);
    if (onWarning) onWarning({ code, message });
    else fallback(code, message);
  };
}

export function warnIfGaveUp(guard: Guard, language: string, warn: Warn): void {
  if (guard.gaveUp) warn("too-slow", `Part of this ${language} code would take too long to colour, and is left plain.`);
}
