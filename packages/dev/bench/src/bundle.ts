import { fileURLToPath } from "node:url";
import { type BuildOptions, build } from "esbuild";

/** Bundles and minifies a module as a user's build would. Returns the outputs by their extensions. */
export async function bundle(contents: string, options: BuildOptions = {}): Promise<Record<string, string>> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    outfile: "out.js",
    ...options,
    write: false,
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [path.slice(path.lastIndexOf(".") + 1), text]));
}
