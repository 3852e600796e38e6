// Lists the token types that the bundled grammars can give.
import { allLanguages } from "../../grammars/src/index.ts";
import { createRealm, patternsOf } from "../../tokenizer/src/index.ts";

const classesOf = (type, { alias }) => [type, alias ?? []].flat().join(" ");

/** Each language's grammars. An add-on has none of its own, and stands for those that it changes. */
export const grammarsByLanguage = new Map(
  allLanguages.map(({ id, components, modifies = [] }) => {
    const { languages } = createRealm(components);
    return [id, [id, ...modifies].map((name) => languages[name]).filter((grammar) => typeof grammar === "object")];
  }),
);

/** Walks the grammars, going inside a token only if `enter` says so of its classes. */
export function tokensIn(roots, enter = (_classes) => true) {
  const grammars = new Set(roots);
  const tokens = [];
  for (const grammar of grammars) {
    for (const [type, pattern] of patternsOf(grammar)) {
      const classes = classesOf(type, pattern);
      tokens.push({ classes, leaf: !pattern.inside });
      if (pattern.inside && enter(classes)) grammars.add(pattern.inside);
    }
  }
  return tokens;
}
