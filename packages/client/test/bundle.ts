import { fileURLToPath } from "node:url";
import { DIST } from "@fenceline/testing";
import { build } from "esbuild";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** A page's script, with the frameworks' development builds, which report every mismatch. */
export async function bundle(contents, alias = {}) {
  const { outputFiles } = await build({
    stdin: { contents, loader: "jsx", resolveDir: here(".") },
    alias: { "fenceline/react": `${DIST}/react.js`, ...alias },
    absWorkingDir: here(".."),
    nodePaths: [here("../node_modules")],
    external: ["/client/*"],
    define: {
      __VUE_OPTIONS_API__: "true",
      __VUE_PROD_DEVTOOLS__: "false",
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "true",
    },
    bundle: true,
    format: "esm",
    jsx: "automatic",
    write: false,
  });
  return outputFiles[0].text;
}
