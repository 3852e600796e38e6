import type { CustomLanguage, Grammar } from "@fenceline/core";

/** A language of one's own, or additions to a bundled one, as gatsby-remark-prismjs takes them. */
export interface LanguageExtension {
  language?: string;
  extend?: string;
  definition?: object;
  /** For each token of the grammar, the tokens to try before it. */
  insertBefore?: Record<string, object>;
}

/** A pattern may be given as a string. Other strings, such as an `alias`, stay. */
function withPatterns(grammar: object): Grammar {
  const toRule = (rule: unknown): unknown => {
    if (typeof rule === "string") return new RegExp(rule);
    if (Array.isArray(rule)) return rule.map(toRule);
    if (!rule || typeof rule !== "object" || !("pattern" in rule)) return rule;
    const { pattern, inside } = rule as { pattern: unknown; inside?: object };
    return { ...rule, pattern: toRule(pattern), ...(inside && { inside: withPatterns(inside) }) };
  };
  return Object.fromEntries(Object.entries(grammar).map(([name, rule]) => [name, toRule(rule)])) as Grammar;
}

export function toLanguage(extension: LanguageExtension, index: number): CustomLanguage {
  const { extend, language: id = extend, definition, insertBefore } = extension ?? {};
  if (!id || !(definition || (extend && insertBefore)))
    throw new TypeError(
      `Option "languageExtensions[${index}]" needs "language" and "definition", or "extend" and one of "definition" and "insertBefore".`,
    );
  return {
    id,
    requires: extend ? [extend] : [],
    grammar({ languages }): void {
      const added = withPatterns(definition ?? {});
      languages[id] = extend ? languages.extend(extend, added) : added;
      for (const [before, tokens] of Object.entries(insertBefore ?? {}))
        languages.insertBefore(id, before, withPatterns(tokens));
    },
  };
}
