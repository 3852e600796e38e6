// Loaded on demand, with the first grammar. It runs the renderer's own highlighter, so the colours are the same.

import { admit, Highlighter, HtmlWriter, isPlain, LineCutter, type Registry } from "@fenceline/core/internal";
import { createRealm, type Language, lexerNamed, type Realm, Sheet } from "@fenceline/tokenizer";
import type { Lines } from "../text/lines.ts";

export { toggleComment } from "../comments/toggle-comment.ts";

/** Told of a language that has not been loaded. `load` can warn if there is no such language. */
type Missing = (name: string, load: (warn: boolean) => Promise<void>) => void;

const loaded = new Map<string, Language>();
const realms = new WeakMap<Language["components"], Realm>();

async function loadLanguage(name: string, warn: boolean): Promise<void> {
  const { loaders } = await import("./language-loaders.ts");
  // A block of `diff-js` is edited as JavaScript.
  const wanted = name.replace(/^(?:diff-|\.)/, "");
  const load = loaders.findLast(([names]) => names.split(" ").includes(wanted))?.[1];
  if (load) loaded.set(name, (await load()).default);
  else if (warn) console.warn(`fenceline: Unknown language "${name.slice(0, 80)}"; the code is shown as plain text.`);
}

/** The part of a registry that the highlighter uses. It holds what has arrived so far, and asks for the rest. */
function growingRegistry(
  given: Language | undefined,
  missing: Missing,
): Pick<Registry, "find" | "realmOf" | "lexerOf"> {
  return {
    find(name) {
      const language = name === given?.id ? given : loaded.get(name);
      if (!language && !isPlain(name)) missing(name, (warn) => loadLanguage(name, warn));
      return language && { ...language, lexer: lexerNamed(language, name) ?? lexerNamed(language, language.id) };
    },
    lexerOf: ({ lexer }) => lexer,
    realmOf({ components }) {
      if (!realms.has(components)) realms.set(components, createRealm(components));
      return realms.get(components) as Realm;
    },
  };
}

/** The HTML of each line, or nothing while the language is not there. */
export function colourLines(lines: Lines, language: string | Language, missing: Missing): string[] | undefined {
  const { value, texts, starts } = lines;
  const [name, given] = typeof language === "string" ? [language] : [language.id, language];
  const registry = growingRegistry(given, missing) as Registry;
  if (!registry.find(name)) return undefined;
  const guard = admit(value, undefined);
  const sheet = Sheet.take();
  new Highlighter(registry, guard, () => {}).scan(sheet, value, name);
  const cutter = new LineCutter(sheet.tokens, 0, guard);
  const writer = new HtmlWriter();
  const html = texts.map((text, row) => {
    const end = starts[row] + text.length;
    cutter.cut(starts[row], end, 0);
    writer.code(sheet, cutter.first, cutter.last, starts[row], end);
    return writer.drain();
  });
  writer.finish();
  sheet.release();
  return html;
}
