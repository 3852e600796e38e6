// The build replaces this module by a table of `import()` calls, one for each language, which any bundler can follow.
import { allLanguages } from "@fenceline/grammars";
import { lexers } from "@fenceline/lexers";
import type { Language } from "@fenceline/tokenizer";

/** For each language: its id and aliases, with spaces between, and how to get it. */
export const loaders: [names: string, load: () => Promise<{ default: Language }>][] = allLanguages.map((language) => [
  [language.id, ...language.aliases].join(" "),
  async () => ({ default: { ...language, lexers } }),
]);
