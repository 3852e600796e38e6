import type { Component, Label, Language, Lexer, Realm } from "@fenceline/tokenizer";
import type { Library } from "./library.ts";
import { LanguageNames, normalizeLanguage } from "./names.ts";

/** The Prism grammars of a language, which its aliases share. They are built on first use. */
export interface Grammars {
  /** Nothing while some are still to be loaded. */
  components(): readonly Component[] | undefined;
  realm?: Realm;
}

/** A language as a renderer holds it. */
export interface Registered {
  id: string;
  /** Its own lexer, whether or not the renderer uses it. */
  lexer: Lexer | undefined;
  grammars: Grammars;
  label(): Label | undefined;
}

const PLAIN_NAMES = new Set(["", "text", "txt", "plain", "plaintext", "none", "nohighlight", "output"]);
/** A file's name, or one that a feature serves. */
const NO_LANGUAGE = /[./]|^(?:ansi$|diff-)/;
export const PLAIN: Registered = {
  id: "text",
  lexer: undefined,
  grammars: { components: () => [] },
  label: () => undefined,
};

export function isPlain(name: string): boolean {
  return PLAIN_NAMES.has(name);
}

/** The languages of one renderer, by lower-case name. */
export class Registry {
  readonly library: Library;
  /** Those of the config, which hide the library's. */
  readonly chosen = new Map<string, Registered>();
  /** Those of the library that have been asked for. */
  private readonly bundled = new Map<string, Registered>();
  private readonly knownNames = new Map<string | undefined, LanguageNames>();
  /** Only those of the config take effect: that the library has one makes it a language and no more. */
  readonly addOns: Language[] = [];
  prismOnly = false;

  constructor(library: Library) {
    this.library = library;
  }

  find(name: string): Registered | undefined {
    return this.named(name) ?? (name[0] === "." ? this.named(name.slice(1)) : undefined);
  }

  /** Those of known languages are kept, so that blocks share the strings and their hashes. */
  namesOf(given: string | undefined): LanguageNames {
    let names = this.knownNames.get(given);
    if (!names) {
      const language = normalizeLanguage(given);
      const label = (): Label => this.labelOf(language);
      names = new LanguageNames(language, this.find(language)?.id ?? language, label);
      if (!given || isPlain(given) || this.has(given)) this.knownNames.set(given, names);
    }
    return names;
  }

  names(): Iterable<string> {
    this.library.awaitsNames?.();
    return new Set([...this.library.ids.keys(), ...this.chosen.keys()]);
  }

  /** Each language has a realm of its own, so its tokens never depend on what else was used. */
  realmOf({ grammars }: Registered): Pick<Realm, "scan" | "tokenize"> {
    if (grammars.realm) return grammars.realm;
    const build = (): Realm | undefined => {
      const [matcher, own] = [this.library.part("matcher"), grammars.components()];
      if (!matcher || !own) return undefined;
      const components = [...own, ...this.addOnsOf(own).flatMap((addOn) => addOn.components)];
      grammars.realm = matcher.createRealm([...new Map(components.map((each) => [each.rank, each])).values()]);
      return grammars.realm;
    };
    return {
      scan: (text, ...rest) => build()?.scan(text, ...rest),
      tokenize: (text, ...rest) => build()?.tokenize(text, ...rest) ?? [text],
    };
  }

  /** The lexer that shows a language. A lexer knows nothing of add-ons, so a language that has any uses its grammar. */
  lexerOf({ lexer, grammars }: Registered): Lexer | undefined {
    if (!this.prismOnly && this.addOns.length === 0) return lexer;
    const components = grammars.components();
    if (components?.length === 0) return lexer;
    return this.prismOnly || this.addOnsOf(components ?? []).length > 0 ? undefined : lexer;
  }

  has(name: string): boolean {
    return this.chosen.has(name) || this.library.ids.has(name);
  }

  private named(name: string): Registered | undefined {
    return this.chosen.get(name) ?? this.fromLibrary(name);
  }

  private fromLibrary(name: string): Registered | undefined {
    const { library, bundled } = this;
    const known = bundled.get(name);
    if (known) return known;
    // Until all names have arrived, any word may be a language, and is shown plain with no warning.
    if (!library.ids.has(name) && !NO_LANGUAGE.test(name) && !isPlain(name) && library.awaitsNames?.())
      return { ...PLAIN, id: name };
    const id = library.ids.get(name);
    if (id === undefined) return undefined;
    const main = id === name ? undefined : this.fromLibrary(id);
    const language: Registered = {
      id,
      lexer: library.lexerOf(name) ?? main?.lexer,
      grammars: main?.grammars ?? { components: () => library.componentsOf(id), realm: undefined },
      label: () => library.labelOf(name, id),
    };
    bundled.set(name, language);
    return language;
  }

  /** `diff-js` is called after the code that it shows. */
  private labelOf(name: string): Label {
    const language = this.find(name) ?? this.find(name.replace(/^diff-/, ""));
    return language?.label() ?? [isPlain(language?.id ?? name) ? "Text" : name, "txt"];
  }

  private addOnsOf(components: readonly Component[]): Language[] {
    return this.addOns.filter(({ modifies }) => components.some(({ id }) => modifies?.includes(id)));
  }
}
