// The prismjs package itself, with chosen components loaded into a fresh instance.
import { prismFile } from "../scripts/sources.ts";

const core = new Function("module", "global", `${prismFile("components/prism-core.js")};return Prism`);

export function prismWith(ids) {
  const Prism = core();
  for (const id of ids) new Function("Prism", prismFile(`components/prism-${id}.js`))(Prism);
  return (code, language) => {
    const env = { code, language, grammar: Prism.languages[language] ?? {} };
    Prism.hooks.run("before-tokenize", env);
    try {
      env.tokens = Prism.tokenize(env.code, env.grammar);
    } catch (error) {
      // A few grammars recurse for ever on some texts; then Prism has no answer to compare with.
      if (error instanceof RangeError) return [];
      throw error;
    }
    Prism.hooks.run("after-tokenize", env);
    return env.tokens;
  };
}

export function shapeOf(tokens) {
  if (typeof tokens === "string") return tokens;
  return Array.isArray(tokens)
    ? tokens.map(shapeOf)
    : { type: tokens.type, alias: tokens.alias ?? undefined, content: shapeOf(tokens.content) };
}

export function textOf(tokens) {
  if (typeof tokens === "string") return tokens;
  return Array.isArray(tokens) ? tokens.map(textOf).join("") : textOf(tokens.content);
}
