import { fileURLToPath } from "node:url";
import { type BuildOptions, build } from "esbuild";

export const PACKAGE = fileURLToPath(new URL("..", import.meta.url));

/** Bundles a module of JSX for the browser as a user's build would, split at each `import()`. The entry is `/app.js`. */
export async function bundleApp(contents: string, options: BuildOptions = {}): Promise<Map<string, string>> {
  const { outputFiles } = await build({
    stdin: { contents, loader: "jsx", resolveDir: PACKAGE },
    // React is not installed beside dist/.
    nodePaths: [`${PACKAGE}node_modules`],
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    jsx: "automatic",
    outdir: "/",
    entryNames: "app",
    ...options,
    write: false,
  });
  return new Map(outputFiles.map(({ path, text }) => [path, text]));
}
