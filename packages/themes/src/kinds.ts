// Our kinds of token, each with the TextMate scopes that stand for it. A kind's name is that of its custom property.

export interface TokenKind {
  name: string;
  /** The scopes around typical text of this kind, outermost first, as VS Code's grammars give them. */
  scopes: string;
  /** Which tokens it takes. */
  selector?: string;
  /** The languages whose text outside any token it takes. */
  plainIn?: string;
  /** The group whose colour it has by default. A group has none. */
  group?: string;
}

const languages = (names: string): string => names.replace(/\S+/g, ".language-$&").replaceAll(" ", ", ");
const SCRIPT = languages("js javascript mjs cjs jsx ts typescript mts cts tsx");
const SHELL = languages("bash sh shell zsh console shell-session");
const STYLE = languages("css scss");
const YAML = languages("yaml yml");
const JSON_ = languages("json jsonc json5 jsonl ndjson");
const PYTHON = languages("python py python3 pycon ipython3");
const SQL = languages("sql mysql postgresql postgres pgsql psql sqlite tsql");
const NIX = languages("nix");

const within = (language: string, selector: string): string => `:is(${language}) :is(${selector})`;

/** The colours that every theme has. The stylesheet knows many more types for each than these. */
const GROUPS: TokenKind[] = [
  { name: "punctuation", selector: ".punctuation", scopes: "source.ts meta.block.ts punctuation.definition.block.ts" },
  { name: "property", selector: ".property", scopes: "source.ts variable.other.property.ts" },
  { name: "tag", selector: ".tag", scopes: "source.tsx meta.tag.tsx entity.name.tag.tsx" },
  { name: "type", selector: ".class-name", scopes: "source.ts meta.type.annotation.ts entity.name.type.ts" },
  { name: "function", selector: ".function", scopes: "source.ts meta.function-call.ts entity.name.function.ts" },
  { name: "constant", selector: ".number", scopes: "source.ts constant.numeric.decimal.ts" },
  { name: "string", selector: ".string, .char, .attr-value", scopes: "source.ts string.quoted.double.ts" },
  { name: "keyword", selector: ".keyword, .rule", scopes: "source.ts keyword.control.flow.ts" },
  { name: "comment", selector: ".comment", scopes: "source.ts comment.line.double-slash.ts" },
];

/** Where a token is of several, the later wins. */
const FINER: TokenKind[] = [
  {
    name: "name",
    group: "foreground",
    plainIn: SCRIPT,
    selector: within(SCRIPT, ".interpolation"),
    scopes: "source.ts variable.other.readwrite.ts",
  },
  {
    name: "argument",
    group: "foreground",
    plainIn: SHELL,
    scopes: "source.shell meta.argument.shell string.unquoted.argument.shell",
  },
  {
    name: "scalar",
    group: "foreground",
    plainIn: YAML,
    selector: ".front-matter.language-yaml",
    scopes: "source.yaml string.unquoted.plain.out.yaml",
  },
  {
    name: "css-value",
    group: "foreground",
    plainIn: STYLE,
    scopes: "source.css meta.property-list.css meta.property-value.css support.constant.property-value.css",
  },
  { name: "zig-name", group: "foreground", plainIn: languages("zig"), scopes: "source.zig variable.zig" },
  { name: "r-name", group: "foreground", plainIn: languages("r rscript splus"), scopes: "source.r variable.object.r" },
  {
    name: "nix-name",
    group: "foreground",
    plainIn: NIX,
    selector: within(NIX, ".interpolation"),
    scopes: "source.nix variable.parameter.name.nix",
  },
  {
    name: "quoted-name",
    group: "foreground",
    selector: within(SQL, ".identifier"),
    scopes: "source.sql string.quoted.double.sql",
  },
  {
    name: "attribute-quote",
    group: "punctuation",
    selector: ".attr-value > .punctuation:not(.attr-equals)",
    scopes: "text.html.basic meta.tag.html string.quoted.double.html punctuation.definition.string.begin.html",
  },
  {
    name: "front-matter-fence",
    group: "punctuation",
    selector: ".language-astro .front-matter-block > .punctuation",
    scopes: "source.astro comment",
  },
  {
    name: "operator",
    group: "punctuation",
    selector: ".operator, .attr-equals",
    scopes: "source.ts keyword.operator.assignment.ts",
  },
  {
    name: "variable",
    group: "property",
    selector: ".variable:not(.substitution)",
    scopes: "source.shell variable.other.normal.shell",
  },
  {
    name: "parameter",
    group: "property",
    selector: ".parameter",
    scopes: "source.ts meta.parameters.ts variable.parameter.ts",
  },
  {
    name: "option",
    group: "property",
    selector: ".parameter.variable",
    scopes: "source.shell meta.argument.shell string.unquoted.argument.shell constant.other.option.shell",
  },
  {
    name: "attribute",
    group: "property",
    selector: ".attr-name",
    scopes: "source.tsx meta.tag.tsx meta.tag.attributes.tsx entity.other.attribute-name.tsx",
  },
  {
    name: "key",
    group: "property",
    selector: ".literal-property",
    scopes: "source.ts meta.objectliteral.ts meta.object.member.ts meta.object-literal.key.ts",
  },
  {
    name: "json-key",
    group: "property",
    selector: within(JSON_, ".property"),
    scopes: "source.json meta.structure.dictionary.json string.json support.type.property-name.json",
  },
  {
    name: "yaml-key",
    group: "property",
    selector: ".key.atrule",
    scopes: "source.yaml string.unquoted.plain.out.yaml entity.name.tag.yaml",
  },
  {
    name: "css-property",
    group: "property",
    selector: within(STYLE, ".property"),
    scopes: "source.css meta.property-list.css meta.property-name.css support.type.property-name.css",
  },
  {
    name: "css-variable",
    group: "property",
    selector: within(STYLE, ".variable, .custom-property"),
    scopes: "source.css meta.property-list.css variable.css",
  },
  {
    name: "css-url",
    group: "property",
    selector: within(STYLE, ".url"),
    scopes: "source.css meta.function.url.css variable.parameter.url.css",
  },
  {
    name: "link-text",
    group: "property",
    selector: ".url > .content, .url > .variable",
    scopes: "text.html.markdown meta.link.inline.markdown string.other.link.title.markdown",
  },
  {
    name: "list-marker",
    group: "punctuation",
    selector: ".list.punctuation",
    scopes: "text.html.markdown markup.list.unnumbered.markdown punctuation.definition.list.begin.markdown",
  },
  {
    name: "link-address",
    group: "property",
    selector: ".url > .url",
    scopes: "text.html.markdown meta.link.inline.markdown markup.underline.link.markdown",
  },
  {
    name: "qualified-name",
    group: "property",
    selector: ".qualified-name",
    scopes: "source.sql constant.other.table-name.sql",
  },
  {
    name: "selector",
    group: "tag",
    selector: ".selector",
    scopes: "source.css meta.selector.css entity.other.attribute-name.class.css",
  },
  {
    name: "component",
    group: "type",
    selector: ".tag > .class-name",
    scopes: "source.tsx meta.tag.tsx entity.name.tag.tsx support.class.component.tsx",
  },
  {
    name: "builtin",
    group: "type",
    selector: ".builtin",
    scopes: "source.ts meta.type.annotation.ts support.type.primitive.ts",
  },
  {
    name: "decorator",
    group: "type",
    selector: ".decorator, .annotation",
    scopes: "source.python meta.function.decorator.python entity.name.function.decorator.python",
  },
  {
    name: "builtin-function",
    group: "function",
    selector: `${within(SHELL, ".builtin")}, ${within(PYTHON, ".builtin")}, ${within(STYLE, ".function")}`,
    scopes: "source.shell support.function.builtin.shell",
  },
  {
    name: "boolean",
    group: "constant",
    selector: ".boolean, .null",
    scopes: "source.ts constant.language.boolean.true.ts",
  },
  { name: "named-constant", group: "constant", selector: ".constant", scopes: "source.ts variable.other.constant.ts" },
  { name: "regex", group: "constant", selector: ".regex, .regex-source", scopes: "source.ts string.regexp.ts" },
  {
    name: "docstring",
    group: "string",
    selector: ".triple-quoted-string",
    scopes: "source.python string.quoted.docstring.multi.python",
  },
  {
    name: "json-string",
    group: "string",
    selector: within(JSON_, ".string"),
    scopes: "source.json meta.structure.dictionary.json meta.structure.dictionary.value.json string.quoted.double.json",
  },
  {
    name: "interpolation",
    group: "keyword",
    selector: ".interpolation-punctuation",
    scopes:
      "source.ts string.template.ts meta.template.expression.ts punctuation.definition.template-expression.begin.ts",
  },
  {
    name: "heading",
    group: "keyword",
    selector: ".title.important, .title.important > .punctuation",
    scopes: "text.html.markdown markup.heading.markdown heading.1.markdown entity.name.section.markdown",
  },
];

export const KINDS: TokenKind[] = [...GROUPS, ...FINER];
