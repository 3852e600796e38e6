// Which of highlight.js's scopes stands for which of Prism's token types.

/** For each scope, its types. Those under "" take the colour of what is around them, as in highlight.js. */
type Table = Record<string, string>;

const COMMON: Table = {
  "": "punctuation template-punctuation namespace",
  keyword: "keyword rule control-flow",
  literal: "boolean null nil",
  number: "number hexcode unit datetime date",
  string: "string char character template-string attr-value scalar heredoc string-literal",
  "char.escape": "escape",
  regexp: "regex regex-literal",
  subst: "interpolation script spread",
  symbol: "symbol entity atom label",
  comment: "comment cdata",
  doctag: "doctag",
  operator: "operator",
  built_in: "builtin",
  type: "type builtin-type datatype",
  "title.function": "function method",
  "title.class": "class-name",
  params: "parameter",
  variable: "variable",
  "variable.constant": "constant",
  attr: "property attr-name key",
  name: "tag",
  "selector-tag": "selector",
  meta: "macro annotation decorator attribute doctype prolog shebang hashbang coord important shell-symbol preprocessor",
  section: "title heading headline section table-header",
  bullet: "list",
  quote: "blockquote",
  code: "code-snippet",
  link: "url",
  strong: "bold",
  emphasis: "italic",
  addition: "inserted",
  deletion: "deleted",
};

const STYLESHEET: Table = { "": "atrule url", attribute: "property", built_in: "function" };
const SHELL: Table = { built_in: "function" };
const CONFIG: Table = { section: "table section-name" };

function byType(...tables: Table[]): Map<string, string> {
  const pairs = tables.flatMap((table) => Object.entries(table));
  return new Map(pairs.flatMap(([scope, types]) => types.split(" ").map((type) => [type, scope] as const)));
}

const COMMON_SCOPES = byType(COMMON);

/** Where highlight.js's own grammar for a language chooses otherwise, by the language's names. */
const LANGUAGE_SCOPES = new Map(
  (
    [
      ["css scss sass less stylus styl postcss pcss", byType(COMMON, STYLESHEET)],
      ["bash sh shell zsh", byType(COMMON, SHELL)],
      ["toml ini", byType(COMMON, CONFIG)],
    ] as const
  ).flatMap(([names, scopes]) => names.split(" ").map((name) => [name, scopes] as const)),
);

/** The scope of the first of a token's type and aliases that has one, or "". */
export function scopeOf(types: string[], language: string): string {
  const scopes = LANGUAGE_SCOPES.get(language) ?? COMMON_SCOPES;
  return scopes.get(types.find((type) => scopes.has(type)) ?? "") ?? "";
}

const SELECTOR_SCOPES: Record<string, string> = {
  ".": "selector-class",
  "#": "selector-id",
  ":": "selector-pseudo",
  "[": "selector-attr",
};

/** Prism has one token for a whole selector, and highlight.js's themes a colour for each part. */
export function selectorParts(selector: string): [text: string, scope: string][] {
  return selector
    .split(/((?:[.#]|::?)?[\w\u0080-\uffff-]+|\[[^[\]]*\])/)
    .map((text, index) => [text, index % 2 === 0 ? "" : (SELECTOR_SCOPES[text[0]] ?? "selector-tag")]);
}
