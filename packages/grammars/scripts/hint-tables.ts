import {
  type Component,
  createRealm,
  formatHint,
  type Grammar,
  type GrammarPattern,
  hintKey,
  patternsOf,
} from "@fenceline/tokenizer";
import { hintFor } from "./analysis/hint.ts";

/**
 * The hint table of each component. Patterns are often spliced together at run time, so each list
 * of components is run, and a pattern belongs to the component after which it first appears.
 */
export function buildHintTables(components: Map<string, Component>, lists: string[][]): Map<string, string> {
  const lines = new Map<string, string>();
  const tables = new Map([...components.keys()].map((id) => [id, new Set<string>()]));

  for (const list of lists) {
    const seen = new Set<string>();
    const observed = list.map((id): Component => {
      const component = components.get(id) as Component;
      const define: Component["define"] = (prism, findAll) => {
        component.define(prism, findAll);
        for (const pattern of reachablePatterns(prism.languages)) {
          const key = hintKey(pattern);
          if (seen.has(key)) continue;
          seen.add(key);
          if (!lines.has(key)) {
            const hint = hintFor(pattern);
            lines.set(key, hint ? formatHint(pattern, hint) : "");
          }
          tables.get(id)?.add(lines.get(key) as string);
        }
      };
      return { ...component, define };
    });
    createRealm(observed);
  }
  return new Map([...tables].map(([id, table]) => [id, [...table].join("")]));
}

export function reachablePatterns(languages: Record<string, Grammar>): GrammarPattern[] {
  const grammars = new Set(Object.values(languages).filter((root) => typeof root === "object"));
  const patterns: GrammarPattern[] = [];
  for (const grammar of grammars) {
    for (const [, entry] of patternsOf(grammar)) {
      if (entry.pattern instanceof RegExp) patterns.push(entry);
      if (entry.inside) grammars.add(entry.inside);
    }
  }
  return patterns;
}
