import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./run.ts";

const CACHE = join(ROOT, "node_modules/.cache/fenceline-tarball");

/** The path of what `npm pack` makes of the present dist/. It is packed once, whichever test file asks first. */
export async function packedTarball(): Promise<string> {
  if (!existsSync(join(ROOT, "dist/index.js"))) throw new Error('There is no dist/ to pack. Run "npm run build".');
  const name = `${stampOfBuild()}.tgz`;
  const tarball = join(CACHE, name);
  if (existsSync(tarball)) return tarball;

  mkdirSync(CACHE, { recursive: true });
  for (const old of readdirSync(CACHE))
    if (old.endsWith(".tgz") && old !== name) rmSync(join(CACHE, old), { force: true });
  // Another test file may be packing too, so the tarball gets its name only once it is whole.
  const draft = mkdtempSync(join(CACHE, "draft-"));
  await run(ROOT, ["npm", "pack", "--ignore-scripts", "--pack-destination", draft]);
  renameSync(join(draft, readdirSync(draft)[0]), tarball);
  rmSync(draft, { recursive: true });
  return tarball;
}

function stampOfBuild(): string {
  const built = readdirSync(join(ROOT, "dist"), { recursive: true }).map((file) => `dist/${file}`);
  const hash = createHash("sha256");
  for (const file of ["package.json", "README.md", ...built])
    hash.update(`${file} ${statSync(join(ROOT, file), { throwIfNoEntry: false })?.mtimeMs}\n`);
  return hash.digest("hex").slice(0, 16);
}
