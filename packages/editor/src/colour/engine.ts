// Loaded on demand, with the first grammar. It runs the renderer's own highlighter, so the colours are the same.
import type { Language } from "@fenceline/tokenizer";
import { splitAtLines } from "../../../core/src/block/spans.ts";
import { Highlighter } from "../../../core/src/languages/highlighter.ts";
import { isPlain, type Registered, Registry } from "../../../core/src/languages/registry.ts";
import { admit } from "../../../core/src/options/limits.ts";
import { HtmlWriter } from "../../../core/src/write/html-writer.ts";
import type { Lines } from "../text/lines.ts";

/** Told of a language that has not been loaded. `load` can warn if there is no such language. */
type Missing = (name: string, load: (warn: boolean) => Promise<void>) => void;

const loaded = new Map<string, Language>();
const registered = new WeakMap<Language, Registered>();

async function loadLanguage(name: string, warn: boolean): Promise<void> {
  const { loaders } = await import("./language-loaders.ts");
  // A block of `diff-js` is edited as JavaScript.
  const wanted = name.replace(/^(?:diff-|\.)/, "");
  const load = loaders.findLast(([names]) => names.split(" ").includes(wanted))?.[1];
  if (load) loaded.set(name, (await load()).default);
  else if (warn) console.warn(`fenceline: Unknown language "${name.slice(0, 80)}"; the code is shown as plain text.`);
}

/** Holds what has arrived so far, and asks for the rest as the highlighter meets it. */
class GrowingRegistry extends Registry {
  private readonly given: Language | undefined;
  private readonly missing: Missing;

  constructor(given: Language | undefined, missing: Missing) {
    super([], [], {});
    this.given = given;
    this.missing = missing;
  }

  override find(name: string): Registered | undefined {
    const language = name === this.given?.id ? this.given : loaded.get(name);
    if (!language) {
      if (!isPlain(name)) this.missing(name, (warn) => loadLanguage(name, warn));
      return undefined;
    }
    if (!registered.has(language)) registered.set(language, { id: language.id, components: language.components });
    return registered.get(language);
  }
}

/** The HTML of each line, or nothing while the language is not there. */
export function colourLines(lines: Lines, language: string | Language, missing: Missing): string[] | undefined {
  const { value, texts, starts } = lines;
  const [name, given] = typeof language === "string" ? [language] : [language.id, language];
  const registry = new GrowingRegistry(given, missing);
  if (!registry.find(name)) return undefined;
  const spans = splitAtLines(value, new Highlighter(registry, admit(value, undefined), () => {}).scan(value, name));
  const writer = new HtmlWriter(value);
  let next = 0;
  return texts.map((text, row) => {
    const first = next;
    const end = starts[row] + text.length;
    while (next < spans.length && spans[next].start < end) next++;
    writer.html = "";
    writer.code(spans.slice(first, next), starts[row], end);
    return writer.html;
  });
}
