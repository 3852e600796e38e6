// Loaded on demand, with the first grammar. It runs the renderer's own highlighter, so the colours are the same.

import {
  completeLibrary,
  configure,
  highlightLines,
  isPlain,
  matcher,
  type Registered,
  Registry,
  terminal,
} from "@fenceline/core/colouring";
import type { Language } from "@fenceline/tokenizer";
import type { Lines } from "../text/lines.ts";

export { toggleComment } from "../comments/toggle-comment.ts";

/** Told of a language that has not been loaded. `load` can warn if there is no such language. */
type Missing = (name: string, load: (warn: boolean) => Promise<void>) => void;

const library = completeLibrary([], {}, { matcher, terminal });
const loaded = new Map<string, Registered>();
/** One for each language, so that its grammars are built once. */
const registries = new WeakMap<Language, Registry>();

function register(language: Language, name: string): Registered {
  // An add-on is edited as the language that it is.
  const registry = registries.get(language) ?? configure(library, [{ ...language, modifies: undefined }]);
  registries.set(language, registry);
  return registry.find(name.toLowerCase()) as Registered;
}

async function loadLanguage(name: string, warn: boolean): Promise<void> {
  const { loaders } = await import("./language-loaders.ts");
  // A block of `diff-js` is edited as JavaScript.
  const wanted = name.replace(/^(?:diff-|\.)/, "");
  const load = loaders.findLast(([names]) => names.split(" ").includes(wanted))?.[1];
  if (load) loaded.set(name, register((await load()).default, wanted));
  else if (warn) console.warn(`fenceline: Unknown language "${name.slice(0, 80)}"; the code is shown as plain text.`);
}

/** Holds what has arrived so far, and asks for the rest. */
class GrowingRegistry extends Registry {
  private readonly given: Language | undefined;
  private readonly missing: Missing;

  constructor(given: Language | undefined, missing: Missing) {
    super(library);
    this.given = given;
    this.missing = missing;
  }

  override find(name: string): Registered | undefined {
    const language = name === this.given?.id ? register(this.given, name) : loaded.get(name);
    if (!language && !isPlain(name)) this.missing(name, (warn) => loadLanguage(name, warn));
    return language;
  }
}

/** The HTML of each line, or nothing while the language is not there. */
export function colourLines({ value }: Lines, language: string | Language, missing: Missing): string[] | undefined {
  const [name, given] = typeof language === "string" ? [language] : [language.id, language];
  const registry = new GrowingRegistry(given, missing);
  return registry.find(name) && highlightLines(registry, value, name);
}
