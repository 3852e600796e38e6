// Writes generated/all.ts: the table of every lexer in src/languages/, under its file's name.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";

const names = readdirSync(new URL("../src/languages", import.meta.url))
  .map((file) => file.replace(/\.ts$/, ""))
  .sort();
const imports = names.map((name, index) => `import lexer${index} from "../src/languages/${name}.ts";\n`);
const rows = names.map((name, index) => `  "${name}": lexer${index},\n`);

mkdirSync(new URL("../generated", import.meta.url), { recursive: true });
writeFileSync(
  new URL("../generated/all.ts", import.meta.url),
  `import type { Lexer } from "@fenceline/tokenizer";\n${imports.join("")}\nexport const lexers: Record<string, Lexer> = {\n${rows.join("")}};\n`,
);
