// Turns the lexers into functions, each from the exports of the modules that it needs to its own. The default entry
// calls one only when its language is used, so importing costs little. `fenceline/lazy` fetches all that a lexer needs
// at once, and can fetch any of them again: a browser never forgets that a static import failed.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Rolldown } from "tsdown";
import { toAscii } from "./quick-to-load.ts";

const LANGUAGES = fileURLToPath(new URL("../../lexers/src/languages/", import.meta.url));
const TOKENIZER = "@fenceline/tokenizer";
const IMPORT = /^import\s*(?:([\w$]+)?[,\s]*(?:\{([^}]*)\})?\s*from\s*)?"([^"]+)";/;
const EXPORT = /export\s*\{([^}]*)\};?\s*$/;

export interface LexerModule {
  name: string;
  /** A function expression. */
  code: string;
  /** Places in the list of modules. Place 0 is the tokenizer. */
  needs: number[];
}

export interface LexerModules {
  /** From place 1. */
  modules: LexerModule[];
  /** By id or dialect: the place of the module whose default export is the lexer. */
  places: Record<string, number>;
  /** What they use of the tokenizer. */
  fromTokenizer: string[];
}

/** `a as b, c` as pairs of names. */
function pairsOf(list = ""): string[][] {
  return list
    .split(",")
    .filter((item) => item.trim())
    .map((item) => item.trim().split(/\s+as\s+/))
    .map(([first, second = first]) => [first, second]);
}

async function splitLexers(): Promise<Rolldown.OutputChunk[]> {
  const names = readdirSync(LANGUAGES).map((file) => file.replace(/\.ts$/, ""));
  const bundle = await Rolldown.rolldown({
    input: Object.fromEntries(names.sort().map((name) => [name, `${LANGUAGES}${name}.ts`])),
    external: [TOKENIZER],
    transform: { target: "es2022" },
    logLevel: "warn",
    plugins: [
      {
        name: "one-tokenizer",
        resolveId: (id) => (id.startsWith(`${TOKENIZER}/`) ? { id: TOKENIZER, external: true } : undefined),
      },
    ],
  });
  const { output } = await bundle.generate({
    minify: true,
    chunkFileNames: "shared-[name].js",
    codeSplitting: { groups: [{ name: "tools", test: /lexers[\\/]src[\\/]shared[\\/]/, minShareCount: 12 }] },
  });
  return output.filter((file) => file.type === "chunk");
}

export async function buildLexerModules(): Promise<LexerModules> {
  const chunks = await splitLexers();
  const placeOf = (path: string): number => chunks.findIndex(({ fileName }) => `./${fileName}` === path) + 1;
  const fromTokenizer = new Set<string>();

  const modules = chunks.map(({ fileName, code, moduleIds }): LexerModule => {
    const changing = moduleIds.find((id) => id.endsWith(".ts") && /^export let /m.test(readFileSync(id, "utf8")));
    if (changing) throw new Error(`${changing} exports a variable. Its importers would not see it change.`);
    const parameters: string[] = [];
    const needs: number[] = [];
    let body = code;
    for (let match = IMPORT.exec(body); match; match = IMPORT.exec(body)) {
      const [statement, main, named, path] = match;
      const list = [main && `default as ${main}`, named].filter(Boolean).join();
      body = body.slice(statement.length);
      if (!list) continue;
      if (path !== TOKENIZER && placeOf(path) === 0) throw new Error(`A lexer cannot import "${path}".`);
      if (path === TOKENIZER) for (const [name] of pairsOf(list)) fromTokenizer.add(name);
      parameters.push(`{${pairsOf(list).map(([name, local]) => `${name}:${local}`)}}`);
      needs.push(placeOf(path));
    }
    if (body.startsWith("import")) throw new Error(`An import cannot be read: ${body.slice(0, 80)}`);
    const exported = pairsOf(EXPORT.exec(body)?.[1]).map(([local, name]) => `${name}:${local}`);
    const name = fileName.replace(/\.js$/, "");
    return { name, needs, code: `function(${parameters}){${body.replace(EXPORT, "")}return{${exported}}}` };
  });
  assertNoCircle(modules);
  const entries = chunks.filter(({ isEntry }) => isEntry);
  const places = Object.fromEntries(entries.map(({ name, fileName }) => [name, placeOf(`./${fileName}`)]));
  return { modules, places, fromTokenizer: [...fromTokenizer] };
}

function assertNoCircle(modules: LexerModule[]): void {
  const visit = (place: number, path: number[]): void => {
    if (path.includes(place))
      throw new Error(`These lexers import each other: ${path.map((each) => modules[each - 1].name).join(", ")}.`);
    for (const need of modules[place - 1]?.needs ?? []) visit(need, [...path, place]);
  };
  for (let place = 1; place <= modules.length; place++) visit(place, []);
}

/** One file for the default entry, and the module that takes the place of `@fenceline/lexers` there. */
export function asOneFile({ modules, places, fromTokenizer }: LexerModules): { file: string; index: string } {
  const file = `export default [,\n${modules.map(({ code, needs }) => `[${[code, ...needs]}]`).join(",\n")}];\n`;
  const index = `import { ${fromTokenizer} } from "${TOKENIZER}";
import modules from "./lexer-modules.js";
const linked = [{ ${fromTokenizer} }];
function link(place) {
  const [run, ...needs] = linked[place] ? [] : modules[place];
  return (linked[place] ??= run(...needs.map(link)));
}
export const lexers = {
${Object.entries(places)
  .map(([name, place]) => `  get ${JSON.stringify(name)}() { return link(${place}).default; },`)
  .join("\n")}
};\n`;
  return { file: toAscii(file), index };
}
