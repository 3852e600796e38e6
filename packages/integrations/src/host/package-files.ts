import { createRequire } from "node:module";
import { dirname, join } from "node:path";

// The package finds itself by name, wherever it is installed and whichever chunk this code is in.
const manifestPath = (): string => createRequire(import.meta.url).resolve("fenceline/package.json");

/** The path of a file under dist/, with forward slashes, as bundlers name modules. */
export function distFile(name: string): string {
  return join(dirname(manifestPath()), "dist", name).replaceAll("\\", "/");
}

export function packageVersion(): string {
  return createRequire(import.meta.url)(manifestPath()).version;
}

/** A module that imports files under dist/ for their effects. */
export function importsOf(...names: string[]): string {
  return names.map((name) => `import ${JSON.stringify(distFile(name))};`).join("");
}
