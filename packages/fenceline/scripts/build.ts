// Assembles the published package in the root's dist/ from what the workspace builds.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build, type InlineConfig } from "tsdown";
import { buildCli } from "./build-cli.ts";
import { buildAutoClient } from "./build-client.ts";
import { buildEditor } from "./build-editor.ts";
import { buildHosts, hostEntries } from "./build-hosts.ts";
import { buildLanguages } from "./build-languages.ts";
import { buildLazy } from "./build-lazy.ts";
import { buildStyles } from "./build-styles.ts";
import { asOneFile, buildLexerModules } from "./lexer-modules.ts";
import { licenceNotices } from "./licence-notices.ts";
import { quickToLoad } from "./quick-to-load.ts";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const dist = path("../../../dist/");
const packages = path("../../");

/** Each file at the top of src/ is an entry point, named as in dist/. The CLI is built apart. */
const serverEntries = readdirSync(path("../src"))
  .filter((file) => file.endsWith(".ts") && file !== "cli.ts")
  .map((file) => [file.replace(/\.ts$/, ""), path(`../src/${file}`)]);

/** Every source file that ends up in dist/, for the licence notices. */
const bundled = new Set<string>();

const CHUNK_NAMES = "chunks/[name]-[hash].js";

const shared: InlineConfig = {
  config: false,
  outDir: dist,
  clean: false,
  platform: "neutral",
  target: "es2022",
  logLevel: "warn",
  tsconfig: path("../../../tsconfig.json"),
  // Declarations take most of the time, and only users' compilers need them.
  dts: !process.argv.includes("--no-types") && { eager: true },
  // For packages that have no "exports".
  inputOptions: { resolve: { mainFields: ["module", "main"] } },
  outputOptions: { chunkFileNames: CHUNK_NAMES },
  hooks: {
    "build:done": ({ chunks }) => {
      for (const chunk of chunks) if (chunk.type === "chunk") for (const file of chunk.moduleIds) bundled.add(file);
    },
  },
  deps: {
    neverBundle: [
      /^node:/,
      "hast",
      "marked",
      "markdown-it",
      /^react/,
      "highlight.js",
      "twoslash",
      "twoslash-vue",
      /^@shikijs\/(?!vscode-textmate)/,
      "typescript",
    ],
    alwaysBundle: [/^@fenceline\//],
    onlyBundle: false,
  },
};

rmSync(dist, { recursive: true, force: true });

const lexerModules = await buildLexerModules();
const lexers = asOneFile(lexerModules);

await build({
  ...shared,
  entry: { ...Object.fromEntries(serverEntries), ...hostEntries, "lazy/everything": path("../src/lazy/everything.ts") },
  outputOptions: {
    chunkFileNames: CHUNK_NAMES,
    // Entries that use a small part of core would otherwise split it into many files, each of which takes time to load.
    codeSplitting: {
      groups: [{ name: "renderer", test: /core[\\/]src[\\/](?:renderer|parts[\\/]all|languages[\\/]library)\.ts$/ }],
    },
  },
  plugins: [
    {
      // The grammars and lexers are minified already, and would only be printed out long again.
      name: "keep-languages-apart",
      load: (id: string) => (/lexers[\\/]generated[\\/]all\.ts$/.test(id) ? lexers.index : undefined),
      renderChunk: (code, { name }) => (name === "renderer" ? quickToLoad(code) : undefined),
      resolveId(id: string) {
        if (id === "./lexer-modules.js") return { id, external: "absolute" };
        return id === "@fenceline/grammars" ? { id: "../grammars.js", external: "absolute" } : undefined;
      },
    },
  ],
});
rmSync(`${dist}language.js`);
writeFileSync(`${dist}chunks/lexer-modules.js`, lexers.file);
await buildLazy(shared, lexerModules);

// TypeScript before 5.6 cannot parse an export whose name is a string, even with `skipLibCheck`.
for (const file of readdirSync(dist).filter((name) => name.endsWith(".d.ts")))
  writeFileSync(dist + file, readFileSync(dist + file, "utf8").replace(/, [\w$]+ as "module\.exports"/, ""));

// Browser entries are built apart, so that each is one file which a script tag can load.
await build({ ...shared, entry: { "client/index": path("../src/client/index.ts") } });
await buildAutoClient(shared);
writeFileSync(`${dist}client/auto.d.ts`, "export {};\n");

await buildEditor(shared);
for (const file of await buildCli(path("../src/cli.ts"), dist)) bundled.add(file);
writeFileSync(`${dist}THIRD-PARTY-LICENSES`, licenceNotices(bundled));

const generated = `${packages}grammars/generated/`;
const grammarLicences = readdirSync(generated).filter((name) => name.includes("LICENSE"));
for (const name of ["components", ...grammarLicences]) cpSync(generated + name, dist + name, { recursive: true });
cpSync(`${generated}all.js`, `${dist}grammars.js`);

await buildLanguages(dist);
await buildStyles(dist);
await buildHosts(dist);
