// What there is to generate: every component, and the fixed list that makes up each language.
import { createRequire } from "node:module";
import type { Label } from "@fenceline/tokenizer";
import { EXTRA_ALIASES } from "../src/aliases.ts";
import { EXTENSIONS, TITLES } from "../src/labels.ts";
import { OWN_LANGUAGES } from "../src/own-languages.ts";

export interface Entry {
  id: string;
  aliases: string[];
  requires: string[];
  /** Embedded when present. */
  optional: string[];
  modifies: string[];
}

export interface LanguagePlan {
  id: string;
  aliases: string[];
  components: string[];
  modifies?: string[];
  labels: Record<string, Label>;
}

type Names = string | string[] | undefined;
type PrismEntry = Record<"alias" | "require" | "optional" | "modify", Names> & {
  title: string;
  aliasTitles?: Record<string, string>;
};

/** These change other languages' tokens, so they run only for those who ask for them. */
const ADD_ONS = new Set(
  "css-extras js-extras js-templates php-extras javadoc javadoclike jsdoc phpdoc xml-doc".split(" "),
);
/** Prism lists these as aliases of markup, but gives them a grammar without CSS and JavaScript. */
const XML_ALIASES = ["ssml", "atom", "rss"];

const list = (names: Names): string[] => [names ?? []].flat();
const prismEntries: Record<string, PrismEntry> = createRequire(import.meta.url)("prismjs/components.json").languages;

const entries = new Map<string, Entry>(
  [
    ...Object.entries(prismEntries)
      .filter(([id]) => id !== "meta")
      .map(([id, entry]) => ({
        id,
        aliases: list(entry.alias).filter((alias) => alias !== "xml" && !XML_ALIASES.includes(alias)),
        requires: list(entry.require),
        optional: list(entry.optional),
        modifies: list(entry.modify),
      })),
    ...OWN_LANGUAGES.map((language) => ({ ...language, optional: [], modifies: [] })),
  ].map((entry) => [entry.id, entry]),
);

function entryOf(id: string): Entry {
  const entry = entries.get(id);
  if (!entry) throw new Error(`There is no component "${id}".`);
  return entry;
}

/** All components, each after those that it requires, embeds or modifies. */
export const componentOrder: string[] = [];
function place(id: string): void {
  if (componentOrder.includes(id)) return;
  const { requires, optional, modifies } = entryOf(id);
  for (const earlier of [...requires, ...optional, ...modifies]) place(earlier);
  componentOrder.push(id);
}
for (const id of entries.keys()) place(id);

function closure(ids: string[], linked: (entry: Entry) => string[]): string[] {
  const found = new Set(ids);
  for (const id of found) for (const other of linked(entryOf(id))) found.add(other);
  return componentOrder.filter((id) => found.has(id));
}

/** These components and what they require, with nothing embedded. */
export function withRequirements(ids: string[]): string[] {
  return closure(ids, ({ requires }) => requires);
}

function withEmbedded(id: string): string[] {
  return closure([id], (entry) => [
    ...entry.requires,
    ...entry.optional.filter((other) => !ADD_ONS.has(other)),
    ...(entry.id === "markup" ? ["css", "javascript"] : []),
  ]);
}

/** The label of a language, and those of its aliases that differ from it. */
function labelsOf(id: string, aliases: string[]): Record<string, Label> {
  const { aliasTitles } = prismEntries[id === "xml" ? "markup" : id] ?? {};
  const title = TITLES[id] ?? prismEntries[id]?.title ?? id[0].toUpperCase() + id.slice(1);
  const extension = EXTENSIONS[id] ?? id;
  const dialects = aliases
    .map((alias): [string, Label] => [
      alias,
      [TITLES[alias] ?? aliasTitles?.[alias] ?? title, EXTENSIONS[alias] ?? extension],
    ])
    .filter(([, label]) => label[0] !== title || label[1] !== extension);
  return { [id]: [title, extension], ...Object.fromEntries(dialects) };
}

function plan(id: string, listed: string[], components: string[], modifies?: string[]): LanguagePlan {
  const aliases = [...listed, ...(EXTRA_ALIASES[id]?.split(" ") ?? [])];
  return { id, aliases, components, modifies, labels: labelsOf(id, aliases) };
}

export const languagePlans: LanguagePlan[] = [
  ...[...entries.values()].map(({ id, aliases, modifies }) =>
    plan(id, aliases, withEmbedded(id), ADD_ONS.has(id) ? modifies : undefined),
  ),
  plan("xml", XML_ALIASES, ["markup"]),
];

const names = languagePlans.flatMap(({ id, aliases }) => [id, ...aliases]);
const clash = names.find((name, index) => names.indexOf(name) !== index);
if (clash) throw new Error(`Two languages are named "${clash}".`);
