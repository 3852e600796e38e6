import type { ReplaceHook } from "./hook.ts";

const MAX_OPEN_MUTATIONS = 20;

/**
 * Prism's hook reads from each mutation to its end, only to add aliases.
 * Real mutations do not nest, so where many are open at once the aliases are left out.
 */
export const replaceHook: ReplaceHook = (original) => (env) => {
  if (env.language !== "graphql") return;
  let parentheses = 0;
  let braces = 0;
  let openMutations = 0;
  for (const token of env.tokens) {
    if (typeof token === "string") continue;
    const { type, content } = token;
    if (type === "keyword" && content === "mutation" && ++openMutations > MAX_OPEN_MUTATIONS) return;
    if (type !== "punctuation") continue;
    parentheses = Math.max(0, parentheses + Number(content === "(") - Number(content === ")"));
    braces = Math.max(0, braces + Number(content === "{") - Number(content === "}"));
    if (content === "}" && parentheses + braces === 0) openMutations = 0;
  }
  original(env);
};
