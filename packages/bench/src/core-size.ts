import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** The bytes of the built `fenceline/core` with one language, once bundled, minified and gzipped. */
export async function coreSize(languageId: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { createRenderer } from "fenceline/core";
        import language from ${JSON.stringify(`fenceline/languages/${languageId}`)};
        export default createRenderer({ languages: [language] });`,
      resolveDir: fileURLToPath(new URL(".", import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "neutral",
    logLevel: "silent",
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
