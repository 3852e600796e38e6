// Whatever happens to a project, a cached answer equals an uncached one.
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import include from "fenceline/include";
import twoslash from "fenceline/twoslash";
import { expect, test } from "vitest";
import { fenceWith, useFolder } from "./hosts.ts";

const { folder } = useFolder();

const SAMPLES = [
  ["", 'import { a } from "./lib";\nconst b: number = a;'],
  ["", 'import { a } from "kit";\nconst b: number = a;'],
  ["", "const b: number = GLOBAL;"],
  ["", '// @filename: deep.ts\nexport const a = true;\n// @filename: index.ts\nimport { a } from "./lib";\na;'],
  ["file=use.ts#L2", ""],
];

const type = fc.constantFrom("number", "string", "boolean");
const moduleText = fc.oneof(
  type.map((name) => `export declare const a: ${name};`),
  fc.constantFrom("./deep", "kit", "inner", "kit/part", "#own").map((name) => `export { a } from "${name}";`),
  fc.constant(""),
);
const MODULES = ["lib.ts", "lib.d.ts", "lib/index.ts", "deep.ts", "deep.tsx", "node_modules/kit.d.ts"];
const GLOBALS = [
  "node_modules/@types/env/index.d.ts",
  "node_modules/@types/env/more.d.ts",
  "../node_modules/@types/above/index.d.ts",
];
const name = fc.constantFrom("kit", "inner");

const change = fc.oneof(
  fc.tuple(fc.constant("write"), fc.constantFrom(...MODULES), moduleText),
  // In place and with the same version, as a patch does.
  fc.tuple(
    fc.constant("write"),
    name.map((each) => `node_modules/${each}/index.d.ts`),
    moduleText,
  ),
  fc.tuple(
    fc.constant("write"),
    fc.constantFrom(...GLOBALS),
    type.map((each) => `/// <reference path="more.d.ts" />\ndeclare const GLOBAL: ${each};`),
  ),
  fc.tuple(
    fc.constant("write"),
    fc.constant("package.json"),
    fc.constantFrom("./deep.ts", "./lib.ts").map((to) => JSON.stringify({ imports: { "#own": to } })),
  ),
  fc.tuple(
    fc.constant("remove"),
    fc.constantFrom(...MODULES, ...GLOBALS, "package.json", "node_modules/kit", "node_modules/inner"),
  ),
  fc.tuple(fc.constant("upgrade"), name, moduleText),
);

/** What an import's own import resolves to is upgraded, goes, and appears again. */
const DEEP_CHANGES = [
  ["upgrade", "inner", "export declare const a: string;"],
  ["remove", "node_modules/inner"],
  ["write", "node_modules/inner/index.d.ts", "export declare const a: boolean;"],
];

function createProject(root) {
  let version = 0;
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  const remove = (path) => rmSync(join(root, path), { recursive: true, force: true });
  /** As pnpm does it: the old version stays where it is, and a link moves. */
  const upgrade = (name, text) => {
    const store = `node_modules/.pnpm/${name}@${++version}/node_modules/${name}`;
    write(`${store}/package.json`, JSON.stringify({ name, version: `${version}.0.0` }));
    for (const file of ["index", "part"]) write(`${store}/${file}.d.ts`, text);
    remove(`node_modules/${name}`);
    symlinkSync(join(root, store), join(root, "node_modules", name), "junction");
  };
  write("use.ts", 'import { a } from "./lib";\nconst b: number = a;');
  write("lib.ts", 'export { a } from "kit";');
  upgrade("kit", 'export { a } from "inner";');
  upgrade("inner", "export declare const a: number;");
  return { write, remove, upgrade };
}

function startBuild(root, cache) {
  const fence = fenceWith(include({ root }), twoslash({ root, cache, compilerOptions: { noLib: true } }));
  return ([info, code]) => {
    const { html, warnings } = fence(`ts twoslash ${info}`, code);
    return { html, warnings };
  };
}

test("over edits, new files, deletions and upgrades", { timeout: 600_000 }, () => {
  let count = 0;
  const seen = new Set();
  const property = fc.property(fc.array(change, { minLength: 3, maxLength: 6 }), (changes) => {
    const root = join(folder, String(++count), "site");
    const project = createProject(root);
    const cache = join(root, "cache");
    const [watching, uncachedWatching] = [startBuild(root, cache), startBuild(root, false)];
    SAMPLES.forEach(watching);
    for (const [index, [action, ...details]] of changes.entries()) {
      project[action](...details);
      for (const sample of SAMPLES) {
        const truth = startBuild(root, false)(sample);
        // Whichever is first meets the stale entry.
        const cached = [watching, startBuild(root, cache)];
        for (const render of [...(index % 2 ? cached : cached.reverse()), uncachedWatching])
          expect(render(sample)).toEqual(truth);
        seen.add(JSON.stringify(truth));
      }
    }
  });
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 4), examples: [[DEEP_CHANGES]] });
  // The changes did reach the samples.
  expect(seen.size).toBeGreaterThan(SAMPLES.length * 2);
});
