import { fileURLToPath } from "node:url";
import { transform } from "esbuild";
import { build, type InlineConfig } from "tsdown";

/** Properties of the client's own objects. This file takes no options and hands out nothing, so no one else reads them. */
const PRIVATE_NAMES =
  /^(?:above|brackets|container|copied|copy|failed|footprint|labels|language|opens|quiet|tabs|tags|tokens|undo|wrapper)$/;

/** Writes dist/client/auto.js: one minified file, which works as a module and as a classic script. */
export async function buildAutoClient(shared: InlineConfig): Promise<void> {
  await build({
    ...shared,
    entry: { "client/auto": fileURLToPath(new URL("../src/client/auto.ts", import.meta.url)) },
    platform: "browser",
    format: "iife",
    minify: true,
    dts: false,
    plugins: [
      {
        name: "shorten-names",
        renderChunk: async (code: string) => (await transform(code, { mangleProps: PRIVATE_NAMES })).code,
      },
    ],
    outputOptions: { entryFileNames: "[name].js", strict: true },
  });
}
