import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { isKnownFirst, namesOf } from "@fenceline/core/lazy-names";
import { allLanguages } from "@fenceline/grammars";
import { build, type InlineConfig } from "tsdown";
import type { LexerModules } from "./lexer-modules.ts";
import { toAscii } from "./quick-to-load.ts";

/** A module this short costs less in the table than its `import()` does. */
const TINY = 160;

const source = (name: string): string => fileURLToPath(new URL(`../src/lazy/${name}.ts`, import.meta.url));

/** What `core/src/lazy/table.ts` becomes. */
function table({ modules, places, fromTokenizer }: LexerModules): string {
  const rows = modules.map(({ name, code, needs }) => {
    const get = code.length < TINY ? `{ default: ${code} }` : `() => import("./lexers/${name}.js")`;
    return `[${[get, ...needs]}]`;
  });
  const first = allLanguages.filter((language) => isKnownFirst(language, Object.keys(places)));
  return `import { ${fromTokenizer} } from "@fenceline/tokenizer";
export const allNames = ${JSON.stringify(namesOf(allLanguages))};
export const firstNames = ${JSON.stringify(namesOf(first))};
export const lexerModules = [[{ default: () => ({ ${fromTokenizer} }) }],\n${rows.join(",\n")}];
export const lexerPlaces = ${JSON.stringify(places)};
export const importGrammarTable = () => import("./grammar-table.js");
export const importLabels = () => import("./labels.js");\n`;
}

function grammarTable(): string {
  const ids = [...new Set(allLanguages.flatMap(({ components }) => components.map(({ id }) => id)))];
  const lists = allLanguages.map(({ id, components }) => [id, components.map((each) => ids.indexOf(each.id))]);
  const importers = ids.map((id) => `() => import("../components/${id}.js")`);
  return `export default {\nnames: "${namesOf(allLanguages)}",\ncomponents: [\n${importers.join(",\n")}],\nlists: ${JSON.stringify(Object.fromEntries(lists))}};\n`;
}

/** Writes dist/lazy/. A file that is fetched on demand imports nothing but the engine, which is there already. */
export async function buildLazy(shared: InlineConfig, lexers: LexerModules): Promise<void> {
  const folder = `${shared.outDir}lazy/`;
  const write = (name: string, code: string): void => writeFileSync(`${folder}${name}.js`, toAscii(code));
  mkdirSync(`${folder}lexers`, { recursive: true });
  for (const { name, code } of lexers.modules)
    if (code.length >= TINY) write(`lexers/${name}`, `export default ${code}\n`);
  write("grammar-table", grammarTable());
  write(
    "labels",
    `export default ${JSON.stringify(Object.assign({}, ...allLanguages.map(({ labels }) => labels)))};\n`,
  );

  await build({
    ...shared,
    entry: Object.fromEntries(["index", "react", "react-server"].map((name) => [`lazy/${name}`, source(name)])),
    inputOptions: { resolve: { mainFields: ["module", "main"] }, preserveEntrySignatures: "allow-extension" },
    outputOptions: {
      chunkFileNames: "lazy/[name].js",
      codeSplitting: {
        groups: [
          // A chunk of declarations must be named as one. Those of React stay apart, as not every user has it.
          { name: "types.d", test: /(?:core|tokenizer)[\\/]src[\\/].*\.d\.ts$/, minShareCount: 2 },
          { name: "engine", test: /(?:core|tokenizer)[\\/]src[\\/].*(?<!\.d)\.ts$/, minShareCount: 2 },
          { name: "components", test: /(?<!\.d)\.ts$/, minShareCount: 2 },
        ],
        includeDependenciesRecursively: false,
      },
    },
    plugins: [
      {
        name: "load-on-demand",
        // Users' bundlers need its comments, so it is not minified.
        renderChunk: (code, { name }) => (name === "engine" ? toAscii(code) : undefined),
        load: (id: string) => (/core[\\/]src[\\/]lazy[\\/]table\.ts$/.test(id) ? table(lexers) : undefined),
        resolveId(id: string) {
          if (id === "@fenceline/core/default-renderer") return { id: "./everything.js", external: "absolute" };
          return /^\.\/(?:lexers\/.+|grammar-table|labels)\.js$/.test(id) ? { id, external: "absolute" } : undefined;
        },
      },
    ],
  });
}
