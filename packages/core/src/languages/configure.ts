import { type Component, type Grammar, type Language, lexerNamed, type PrismApi } from "@fenceline/tokenizer";
import { isObject } from "../options/checks.ts";
import type { Library } from "./library.ts";
import { type Grammars, isPlain, PLAIN, type Registered, Registry } from "./registry.ts";

/** A Prism grammar of your own. */
export interface CustomLanguage {
  id: string;
  aliases?: readonly string[];
  /** Languages that the grammar builds on: imported ones, or names of those that the renderer has. */
  requires?: readonly (Language | string)[];
  /** The grammar, or a function that returns it or sets `Prism.languages[id]` as Prism's own files do. */
  grammar: Grammar | ((prism: PrismApi) => Grammar) | ((prism: PrismApi) => void);
}

/** After every bundled component, in the order given. */
const CUSTOM_RANK = 1e6;

/** A registry with the languages and aliases of a config, over those of a library. */
export function configure(
  library: Library,
  languages: readonly (Language | CustomLanguage)[],
  aliases: Record<string, string> = {},
): Registry {
  const registry = new Registry(library);
  languages.forEach((given, index) => {
    if (!isObject(given) || typeof given.id !== "string" || !("components" in given || given.grammar)) {
      throw new TypeError(`Option "languages[${index}]" must be an imported language or { id, grammar }.`);
    }
    if ("components" in given) addImported(registry, given as Language);
    else addCustom(registry, given, index);
  });
  for (const [alias, target] of Object.entries(aliases)) {
    const plain = isPlain(String(target).toLowerCase());
    registry.chosen.set(alias.toLowerCase(), plain ? PLAIN : named(registry, target, `aliases.${alias}`));
  }
  return registry;
}

function add(registry: Registry, language: Omit<Language, "components">, components: Grammars["components"]): void {
  const { id, aliases, labels } = language;
  const grammars = { components, realm: undefined };
  for (const name of [id, ...aliases]) {
    const lexer = lexerNamed(language, name) ?? lexerNamed(language, id);
    registry.chosen.set(name.toLowerCase(), { id, lexer, grammars, label: () => labels?.[name] ?? labels?.[id] });
  }
}

function addImported(registry: Registry, language: Language): void {
  const components = (): readonly Component[] => language.components;
  add(registry, language, components);
  if (language.modifies) registry.addOns.push(language);
  addBrought(registry, language, components);
}

/** What a language brings along can be used too. */
function addBrought(registry: Registry, language: Language, components: Grammars["components"]): void {
  const isFree = (name: string): boolean => !registry.has(name);
  for (const { id, aliases = [] } of language.components) {
    if (isFree(id)) add(registry, { ...language, id, aliases: aliases.filter(isFree) }, components);
  }
}

function addCustom(registry: Registry, custom: CustomLanguage, index: number): void {
  const { id, aliases = [], requires = [] } = custom;
  const required = requires.map((other) =>
    typeof other === "string"
      ? named(registry, other, `languages[${index}].requires`).grammars.components
      : () => other.components,
  );
  const components = (): Component[] | undefined => {
    const lists = required.map((list) => list());
    return lists.includes(undefined) ? undefined : [...(lists as Component[][]).flat(), componentOf(custom, index)];
  };
  add(registry, { id, aliases }, components);
  for (const other of requires) {
    if (typeof other !== "string") addBrought(registry, { ...other, lexers: undefined }, components);
  }
}

function named(registry: Registry, name: string, option: string): Registered {
  const language = registry.find(String(name).toLowerCase());
  if (!language)
    throw new TypeError(`Option "${option}" must name a language that the renderer has, but got "${name}".`);
  return language;
}

function componentOf({ id, grammar }: CustomLanguage, index: number): Component {
  const define = (prism: PrismApi): void => {
    // A copy, because deriving other grammars changes this one in place.
    const defined = typeof grammar === "function" ? grammar(prism) : prism.util.clone(grammar);
    if (defined) prism.languages[id] = defined;
  };
  return { id, rank: CUSTOM_RANK + index, hints: "", define };
}
