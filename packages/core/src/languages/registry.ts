import {
  type Component,
  createRealm,
  type Grammar,
  type Label,
  type Language,
  type Lexer,
  lexerNamed,
  type PrismApi,
  type Realm,
} from "@fenceline/tokenizer";
import { isObject } from "../options/checks.ts";
import { type LanguageNames, normalizeLanguage } from "./names.ts";

/** A Prism grammar of your own. */
export interface CustomLanguage {
  id: string;
  aliases?: readonly string[];
  /** Languages that the grammar builds on: imported ones, or names of those that the renderer has. */
  requires?: readonly (Language | string)[];
  /** The grammar, or a function that returns it or sets `Prism.languages[id]` as Prism's own files do. */
  grammar: Grammar | ((prism: PrismApi) => Grammar) | ((prism: PrismApi) => void);
}

/** A language as a renderer holds it. Its grammars are built on first use. */
export interface Registered {
  id: string;
  components: readonly Component[];
  realm?: Realm;
  /** Its own lexer, whether or not the renderer uses it. */
  lexer?: Lexer;
  label?: Label;
}

const PLAIN_NAMES = new Set(["", "text", "txt", "plain", "plaintext", "none", "nohighlight", "output"]);
/** After every bundled component, in the order given. */
const CUSTOM_RANK = 1e6;

export function isPlain(name: string): boolean {
  return PLAIN_NAMES.has(name);
}

/** The languages of one renderer, by lower-case name. */
export class Registry {
  private readonly byName = new Map<string, Registered>();
  private readonly knownNames = new Map<string | undefined, LanguageNames>();
  private readonly addOns: Language[] = [];
  private readonly prismOnly: boolean;

  /** Add-ons take effect only if `chosen`: that they are `bundled` makes them languages and no more. */
  constructor(
    bundled: readonly Language[],
    chosen: readonly (Language | CustomLanguage)[],
    aliases: Record<string, string>,
    prismOnly: boolean,
  ) {
    this.prismOnly = prismOnly;
    for (const language of bundled) this.add(language);
    chosen.forEach((given, index) => {
      if (!isObject(given) || typeof given.id !== "string" || !("components" in given || given.grammar)) {
        throw new TypeError(`Option "languages[${index}]" must be an imported language or { id, grammar }.`);
      }
      const language = "components" in given ? (given as Language) : this.fromCustom(given, index);
      this.add(language);
      if (language.modifies) this.addOns.push(language);
      // What a language brings along can be used too.
      for (const { id, aliases = [] } of language.components) {
        const unclaimed = aliases.filter((alias) => !this.byName.has(alias));
        if (!this.byName.has(id)) this.add({ ...language, id, aliases: unclaimed });
      }
    });
    for (const [alias, target] of Object.entries(aliases)) {
      const plain = isPlain(String(target).toLowerCase());
      this.byName.set(
        alias.toLowerCase(),
        plain ? { id: "text", components: [] } : this.require(target, `aliases.${alias}`),
      );
    }
  }

  find(name: string): Registered | undefined {
    return this.byName.get(name) ?? (name[0] === "." ? this.byName.get(name.slice(1)) : undefined);
  }

  /** Those of known languages are kept, so that blocks share the strings and their hashes. */
  namesOf(given: string | undefined): LanguageNames {
    let names = this.knownNames.get(given);
    if (!names) {
      const language = normalizeLanguage(given);
      const [title, extension] = this.labelOf(language);
      names = {
        language,
        id: this.find(language)?.id ?? language,
        className: `language-${language}`,
        title,
        extension,
      };
      if (!given || isPlain(given) || this.byName.has(given)) this.knownNames.set(given, names);
    }
    return names;
  }

  names(): Iterable<string> {
    return this.byName.keys();
  }

  /** Each language has a realm of its own, so its tokens never depend on what else was used. */
  realmOf(language: Registered): Realm {
    if (!language.realm) {
      const components = [language, ...this.addOnsOf(language)].flatMap(({ components }) => components);
      language.realm = createRealm([...new Map(components.map((component) => [component.rank, component])).values()]);
    }
    return language.realm;
  }

  /** The lexer that shows a language. A lexer knows nothing of add-ons, so a language that has any uses its grammar. */
  lexerOf(language: Registered): Lexer | undefined {
    if (this.prismOnly || (this.addOns.length > 0 && this.addOnsOf(language).length > 0)) return undefined;
    return language.lexer;
  }

  /** `diff-js` is called after the code that it shows. */
  private labelOf(name: string): Label {
    const language = this.find(name) ?? this.find(name.replace(/^diff-/, ""));
    return language?.label ?? [isPlain(language?.id ?? name) ? "Text" : name, "txt"];
  }

  private addOnsOf({ components }: Registered): Language[] {
    return this.addOns.filter(({ modifies }) => components.some(({ id }) => modifies?.includes(id)));
  }

  private add(language: Language): void {
    const { id, aliases, components, labels } = language;
    const registered: Registered = {
      id,
      components,
      realm: undefined,
      lexer: lexerNamed(language, id),
      label: labels?.[id],
    };
    this.byName.set(id.toLowerCase(), registered);
    for (const alias of aliases) {
      const dialect = lexerNamed(language, alias);
      const label = labels?.[alias];
      const own =
        dialect || label
          ? { ...registered, lexer: dialect ?? registered.lexer, label: label ?? registered.label }
          : registered;
      this.byName.set(alias.toLowerCase(), own);
    }
  }

  private require(name: string, option: string): Registered {
    const language = this.find(String(name).toLowerCase());
    if (!language)
      throw new TypeError(`Option "${option}" must name a language that the renderer has, but got "${name}".`);
    return language;
  }

  private fromCustom({ id, aliases = [], requires = [], grammar }: CustomLanguage, index: number): Language {
    const required = requires.flatMap(
      (other) => (typeof other === "string" ? this.require(other, `languages[${index}].requires`) : other).components,
    );
    const define = (prism: PrismApi): void => {
      // A copy, because deriving other grammars changes this one in place.
      const defined = typeof grammar === "function" ? grammar(prism) : prism.util.clone(grammar);
      if (defined) prism.languages[id] = defined;
    };
    return { id, aliases, components: [...required, { id, rank: CUSTOM_RANK + index, hints: "", define }] };
  }
}
