import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { allLanguages } from "@fenceline/grammars";
import { lexers } from "@fenceline/lexers";
import type { Language } from "@fenceline/tokenizer";
import { build } from "esbuild";

const LEXERS = fileURLToPath(new URL("../../lexers/src/languages/", import.meta.url));

/** A language's module imports its own grammars and lexers, and no others. */
function moduleOf({ components, ...fields }: Language): string {
  const names = [fields, ...components].flatMap(({ id }) => [
    id,
    ...(allLanguages.find((language) => language.id === id)?.aliases ?? []),
  ]);
  const brought = allLanguages.filter(({ id }) => names.includes(id));
  const labels = Object.assign({}, ...brought.map((language) => language.labels));
  const lexed = [...new Set(names)].filter((name) => Object.hasOwn(lexers, name));
  const imports = [
    ...components.map(({ id }, index) => `import c${index} from "../components/${id}.js";\n`),
    ...lexed.map((name, index) => `import l${index} from "../lexers/${name}.js";\n`),
  ];
  const componentList = components.map((_, index) => `c${index}`);
  const lexerTable = lexed.map((name, index) => `${JSON.stringify(name)}:l${index}`);
  return `${imports.join("")}export default ${JSON.stringify({ ...fields, labels }).slice(0, -1)},components:[${componentList}],lexers:{${lexerTable}}};\n`;
}

/** Writes dist/languages/, which users import, and dist/lexers/. */
export async function buildLanguages(dist: string): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: Object.keys(lexers).map((name) => `${LEXERS}${name}.ts`),
    outdir: `${dist}lexers`,
    chunkNames: "shared/[hash]",
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  mkdirSync(`${dist}lexers/shared`, { recursive: true });
  // esbuild also imports chunks for their effects. They have none, and users' bundlers would warn of each.
  for (const { path, text } of outputFiles) writeFileSync(path, text.replace(/import"\.[^"]+\.js";/g, ""));
  mkdirSync(`${dist}languages`);
  for (const language of allLanguages) writeFileSync(`${dist}languages/${language.id}.js`, moduleOf(language));
}
