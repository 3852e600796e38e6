import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { LoaderContext, load } from "../wrap-loader.ts";

// Bundlers require a loader, and the rest of the package is ES modules.
export default async function loader(this: LoaderContext, source: string): Promise<string> {
  const module: { load: typeof load } = await import(pathToFileURL(join(__dirname, "wrap-loader.js")).href);
  return module.load(this, source);
}
