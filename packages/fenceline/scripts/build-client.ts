import { fileURLToPath } from "node:url";
import { build, type InlineConfig } from "tsdown";

/** Writes dist/client/auto.js: one minified file, which works as a module and as a classic script. */
export async function buildAutoClient(shared: InlineConfig): Promise<void> {
  await build({
    ...shared,
    entry: { "client/auto": fileURLToPath(new URL("../src/client/auto.ts", import.meta.url)) },
    platform: "browser",
    format: "iife",
    minify: true,
    dts: false,
    outputOptions: { entryFileNames: "[name].js", strict: true },
  });
}
