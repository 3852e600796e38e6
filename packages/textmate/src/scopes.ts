// TextMate's conventional scopes, and the kinds of token that stand for them.
import { type Kind, kindFor } from "@fenceline/tokenizer/kind";

/** A scope that makes its text plain again, whatever holds it. */
const PLAIN = null;
/** A scope that leaves its text to the one around it, as the quotes of a string. */
const INHERIT = undefined;

/** By a scope's first parts. The longest that matches counts. */
const TYPES: Record<string, string | typeof PLAIN | typeof INHERIT> = {
  comment: "comment",
  constant: "constant",
  "constant.character": "char",
  "constant.character.escape": "escape",
  "constant.character.entity": "entity",
  "constant.language": "boolean",
  "constant.numeric": "number",
  "constant.other.symbol": "symbol",
  "constant.other.option": "parameter variable",
  entity: "class-name",
  "entity.name.command": "function",
  "entity.name.function": "function",
  "entity.name.function.decorator": "decorator",
  "entity.name.label": "label",
  "entity.name.namespace": "namespace",
  "entity.name.section": "title important",
  "entity.name.tag": "tag",
  "entity.name.tag.yaml": "key atrule",
  "entity.name.variable": "variable",
  "entity.other.attribute-name": "attr-name",
  keyword: "keyword",
  "keyword.operator": "operator",
  "keyword.operator.expression": "keyword",
  "keyword.operator.new": "keyword",
  "keyword.operator.word": "keyword",
  "keyword.other.unit": "unit",
  "markup.bold": "bold",
  "markup.changed": "important",
  "markup.deleted": "deleted",
  "markup.heading": "title important",
  "markup.inline.raw": "code-snippet",
  "markup.inserted": "inserted",
  "markup.italic": "italic",
  "markup.quote": "blockquote",
  "markup.underline.link": "url",
  "meta.diff": "coord",
  "meta.embedded": PLAIN,
  "meta.function-call.generic": "function",
  "meta.interpolation": PLAIN,
  "meta.object-literal.key": "literal-property property",
  "meta.property-name": "property",
  "meta.template.expression": PLAIN,
  punctuation: "punctuation",
  "punctuation.definition.bold": INHERIT,
  "punctuation.definition.char": INHERIT,
  "punctuation.definition.comment": "comment",
  "punctuation.definition.constant": INHERIT,
  "punctuation.definition.decorator": INHERIT,
  "punctuation.definition.deleted": INHERIT,
  "punctuation.definition.entity": INHERIT,
  "punctuation.definition.heading": INHERIT,
  "punctuation.definition.inserted": INHERIT,
  "punctuation.definition.italic": INHERIT,
  "punctuation.definition.keyword": INHERIT,
  "punctuation.definition.string": INHERIT,
  "punctuation.definition.template-expression": "interpolation-punctuation punctuation",
  "punctuation.definition.variable": INHERIT,
  "punctuation.section.embedded": "interpolation-punctuation punctuation",
  "punctuation.section.interpolation": "interpolation-punctuation punctuation",
  "punctuation.support": INHERIT,
  "punctuation.whitespace": INHERIT,
  storage: "keyword",
  string: "string",
  "string.regexp": "regex",
  support: "builtin",
  "support.class": "class-name",
  "support.constant": "constant",
  "support.function": "function",
  "support.type.property-name": "property",
  "support.variable": "constant",
  variable: "variable",
  "variable.function": "function",
  "variable.language": "keyword",
  // Grammars give it to every name that they know nothing of.
  "variable.other": PLAIN,
  "variable.other.constant": "constant",
  "variable.other.enummember": "constant",
  "variable.other.member": "property",
  "variable.other.normal": "variable",
  "variable.other.property": "property",
  "variable.parameter": "parameter",
};

// A scope's name can hold text that the grammar captured, so the table is bounded.
const MAX_KNOWN_SCOPES = 5000;
const known = new Map<string, Kind | null | undefined>();

function kindOfScope(scope: string): Kind | null | undefined {
  if (known.has(scope)) return known.get(scope);
  let key = scope;
  while (key && !Object.hasOwn(TYPES, key)) key = key.slice(0, Math.max(0, key.lastIndexOf(".")));
  const types = TYPES[key];
  const [type, alias] = types?.split(" ") ?? [];
  const kind = types === PLAIN ? null : type ? kindFor(type, alias) : undefined;
  if (known.size === MAX_KNOWN_SCOPES) known.clear();
  known.set(scope, kind);
  return kind;
}

/** The kinds of a text's scopes, innermost first, as far out as the nearest scope of embedded code. */
export function kindsOf(scopes: string[]): Kind[] {
  const kinds: Kind[] = [];
  for (let index = scopes.length - 1; index > 0; index--) {
    const kind = kindOfScope(scopes[index]);
    if (kind === PLAIN) break;
    if (kind) kinds.push(kind);
  }
  return kinds;
}
