import { type Component, type Label, type Language, type Lexer, lexerNamed, type Realm } from "@fenceline/tokenizer";
import { isObject } from "../options/checks.ts";
import { type CustomLanguage, componentOf } from "./custom.ts";
import type { Library } from "./library.ts";
import { LanguageNames, normalizeLanguage } from "./names.ts";

/** The Prism grammars of a language, which its aliases share. They are built on first use. */
interface Grammars {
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
const PLAIN: Registered = { id: "text", lexer: undefined, grammars: { components: () => [] }, label: () => undefined };

export function isPlain(name: string): boolean {
  return PLAIN_NAMES.has(name);
}

/** The languages of one renderer, by lower-case name. */
export class Registry {
  readonly library: Library;
  /** Those of the config, which hide the library's. */
  private readonly chosen = new Map<string, Registered>();
  /** Those of the library that have been asked for. */
  private readonly bundled = new Map<string, Registered>();
  private readonly knownNames = new Map<string | undefined, LanguageNames>();
  private readonly addOns: Language[] = [];
  private readonly prismOnly: boolean;

  /** Add-ons take effect only if `chosen`: that the library has them makes them languages and no more. */
  constructor(
    library: Library,
    chosen: readonly (Language | CustomLanguage)[] = [],
    aliases: Record<string, string> = {},
    prismOnly = false,
  ) {
    this.library = library;
    this.prismOnly = prismOnly;
    chosen.forEach((given, index) => {
      if (!isObject(given) || typeof given.id !== "string" || !("components" in given || given.grammar)) {
        throw new TypeError(`Option "languages[${index}]" must be an imported language or { id, grammar }.`);
      }
      if ("components" in given) this.addImported(given as Language);
      else this.addCustom(given, index);
    });
    for (const [alias, target] of Object.entries(aliases)) {
      const plain = isPlain(String(target).toLowerCase());
      this.chosen.set(alias.toLowerCase(), plain ? PLAIN : this.require(target, `aliases.${alias}`));
    }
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
    // An empty fence is often one whose name is still being written, so nothing is loaded for it.
    return {
      scan: (text, ...rest) => text && build()?.scan(text, ...rest),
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

  private has(name: string): boolean {
    return this.chosen.has(name) || this.library.ids.has(name);
  }

  private named(name: string): Registered | undefined {
    return this.chosen.get(name) ?? this.fromLibrary(name);
  }

  private fromLibrary(name: string): Registered | undefined {
    const { library, bundled } = this;
    const known = bundled.get(name);
    const id = known ? undefined : library.ids.get(name);
    if (id === undefined) return known;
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

  private add(language: Omit<Language, "components">, components: Grammars["components"]): void {
    const { id, aliases, labels } = language;
    const grammars = { components, realm: undefined };
    for (const name of [id, ...aliases]) {
      const lexer = lexerNamed(language, name) ?? lexerNamed(language, id);
      this.chosen.set(name.toLowerCase(), { id, lexer, grammars, label: () => labels?.[name] ?? labels?.[id] });
    }
  }

  private addImported(language: Language): void {
    const components = (): readonly Component[] => language.components;
    this.add(language, components);
    if (language.modifies) this.addOns.push(language);
    this.addBrought(language, components);
  }

  /** What a language brings along can be used too. */
  private addBrought(language: Language, components: Grammars["components"]): void {
    for (const { id, aliases = [] } of language.components) {
      if (!this.has(id)) this.add({ ...language, id, aliases: aliases.filter((name) => !this.has(name)) }, components);
    }
  }

  private addCustom(custom: CustomLanguage, index: number): void {
    const { id, aliases = [], requires = [] } = custom;
    const required = requires.map((other) =>
      typeof other === "string"
        ? this.require(other, `languages[${index}].requires`).grammars.components
        : () => other.components,
    );
    const components = (): Component[] | undefined => {
      const lists = required.map((list) => list());
      return lists.includes(undefined) ? undefined : [...(lists as Component[][]).flat(), componentOf(custom, index)];
    };
    this.add({ id, aliases }, components);
    for (const other of requires) {
      if (typeof other !== "string") this.addBrought({ ...other, lexers: undefined }, components);
    }
  }

  private require(name: string, option: string): Registered {
    const language = this.find(String(name).toLowerCase());
    if (!language)
      throw new TypeError(`Option "${option}" must name a language that the renderer has, but got "${name}".`);
    return language;
  }
}
