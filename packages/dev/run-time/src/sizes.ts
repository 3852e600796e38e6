// What a page really fetches: the bundle is run, and each file that it loads is counted.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { bundleApp, PACKAGE } from "./bundle-app.ts";

/** For each list of blocks, in a new process: the gzipped bytes that each block adds, the first with the entry. */
export async function fetchedBytes(imports: string, visits: object[][]): Promise<number[][]> {
  const files = await bundleApp(`${imports}; export { preload } from "fenceline/lazy";`, {
    minify: true,
    external: ["react"],
  });
  const folder = mkdtempSync(join(PACKAGE, "node_modules/.sizes-"));
  try {
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    for (const [path, text] of files) writeFileSync(folder + path, `${text};fetched.push(${JSON.stringify(path)});`);
    return visits.map((blocks) => {
      const script = `globalThis.fetched = [];
        const { preload } = await import("./app.js");
        const steps = [];
        for (const block of ${JSON.stringify(blocks)}) steps.push((await preload(block), fetched.splice(0)));
        console.log(JSON.stringify(steps));`;
      const printed = execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: folder });
      const sizeOf = (path: string): number => gzipSync(files.get(path) as string, { level: 9 }).length;
      return (JSON.parse(String(printed)) as string[][]).map((paths) =>
        paths.reduce((sum, path) => sum + sizeOf(path), 0),
      );
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const FIRST_BLOCK = { language: "ts", lineNumbers: true, code: "const port: number = 443;" };
