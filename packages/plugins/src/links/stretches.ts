// Tells a line's code from its strings, comments and prose.
import type { Line, Lines } from "@fenceline/core";

/** `literal` is a string or a comment; `other` is text that is neither that nor code. */
type Role = "code" | "literal" | "other";

export interface Stretch {
  start: number;
  end: number;
  types: string[];
  role: Role;
}

const COMMENT = /comment$|^(?:docstring|shebang|hashbang)$/;
const STRING = /(?:^|-)(?:string|heredoc|nowdoc)(?:$|-)|^(?:char|attr-value|scalar|url)$/;
const NOT_CODE = /^(?:regex|plain-text|cdata|prolog|doctype|entity|coord|output|content|title|bold|italic|table)$/;
const INTERPOLATION = /^(?:interpolation|substitution)$/;
const QUOTE = /^["'`]/;

/** In these, text outside any token is no code, but a value or a command's argument. */
const VALUES = /^(?:yaml|dotenv|env|ini|properties|bash|fish|console|shell-session)$/;
/** And in these it is prose. */
const PROSE = /^(?:markup|html|xml|svg|vue|svelte|astro|angular-html|markdown|mdx|text|txt|plain\w*|diff|ansi|log|)$/;

/** Without a token, as in an unknown language, nothing says where the strings are. One name alone has none. */
export function isReadable(lines: Lines): boolean {
  return [...lines].some((line) => line.tokenRanges().length > 0 || (lines.length === 1 && /^\w+$/.test(line.text)));
}

/** Stretches that cover all of the line after its prompt or sign, in order. */
export function stretchesOf(line: Line, language: string): Stretch[] {
  if (line.classes.includes("fl-output")) return [];
  const bare: Role = VALUES.test(language) ? "literal" : PROSE.test(language) ? "other" : "code";
  const stretches: Stretch[] = [];
  let position = line.prefixLength;
  const fillUpTo = (end: number): void => {
    if (position < end) stretches.push({ start: position, end, types: [], role: bare });
  };
  for (const { start, end, types } of line.tokenRanges()) {
    if (end <= position) continue;
    fillUpTo(start);
    stretches.push({ start, end, types, role: roleOf(types, line.text.slice(start, end)) });
    position = end;
  }
  fillUpTo(line.text.length);
  return stretches;
}

/** The innermost type that says anything decides, except that all within a comment is comment. */
function roleOf(types: string[], text: string): Role {
  let role: Role = "code";
  let outer = "";
  for (const type of types) {
    if (COMMENT.test(type)) return "literal";
    if (STRING.test(type)) role = "literal";
    // Ruby calls the code of an interpolation its content.
    else if (NOT_CODE.test(type) && !INTERPOLATION.test(outer)) role = "other";
    else if (INTERPOLATION.test(type) || (type.startsWith("language-") && types.includes("attr-value"))) role = "code";
    outer = type;
  }
  // A quoted key, as in JSON, is a string by any other name.
  return role === "code" && QUOTE.test(text) && /^(["'`]).+\1$/.test(text) ? "literal" : role;
}
