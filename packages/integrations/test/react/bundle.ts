import { fileURLToPath } from "node:url";
import { DIST } from "@fenceline/testing";
import { build } from "esbuild";

/** One module of JSX with the built package and React's development build, which reports mistakes. */
export async function bundle(contents, options = {}) {
  const { outputFiles } = await build({
    stdin: { contents, loader: "jsx", resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    alias: {
      fenceline: `${DIST}/index.js`,
      "fenceline/react": `${DIST}/react.js`,
      "fenceline/client": `${DIST}/client/index.js`,
    },
    nodePaths: [fileURLToPath(new URL("../../node_modules", import.meta.url))],
    bundle: true,
    format: "esm",
    jsx: "automatic",
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}
