// Each integration's site/ folder has files that its host loads by path. They go to dist/hosts/.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { withLoweredSwitches } from "./build-styles.ts";

const sources = fileURLToPath(new URL("../../integrations/src/", import.meta.url));

/** Entries that share chunks with the public ones. */
export const hostEntries = {
  "hosts/astro/code": `${sources}astro/code.ts`,
  "hosts/nextra/wrap-loader": `${sources}nextra/wrap-loader.ts`,
};

export async function buildHosts(dist: string): Promise<void> {
  const files = readdirSync(sources, { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll("\\", "/"));
  for (const file of files.filter((file) => file.includes("/site/"))) {
    const target = `${dist}hosts/${file.replace("/site/", "/")}`;
    if (file.endsWith(".ts")) await compile(sources + file, target);
    else cpSync(sources + file, target);
    if (file.endsWith(".css")) writeFileSync(target, withLoweredSwitches(readFileSync(target, "utf8")));
  }

  // Gatsby takes only a folder with a manifest for a plugin, and clears its cache when the version changes.
  const { version } = JSON.parse(readFileSync(`${dist}../package.json`, "utf8"));
  const manifest = { name: "gatsby-remark-fenceline", version, type: "module", main: "../../gatsby.js" };
  writeFileSync(`${dist}hosts/gatsby/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
}

async function compile(source: string, target: string): Promise<void> {
  // webpack requires its loaders.
  const isLoader = basename(source).endsWith("-loader.ts");
  await build({
    entryPoints: [source],
    outfile: target.replace(/\.ts$/, isLoader ? ".cjs" : ".js"),
    format: isLoader ? "cjs" : "esm",
    bundle: true,
    packages: "external",
    // It would name each source file by its path in a comment.
    minifyWhitespace: true,
    target: "es2022",
  });
}
