import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { close, createIndex } from "pagefind";

/** Writes Pagefind's index of the built pages, and its script, to `pagefind/`. */
export async function writeSearchIndex(site: string): Promise<void> {
  try {
    const { index, errors } = await createIndex({ excludeSelectors: [".result", ".fl-tabs"] });
    if (!index) throw new Error(`Pagefind did not start: ${errors.join(" ")}`);
    const added = await index.addDirectory({ path: site });
    const { files, errors: later } = await index.getFiles();
    if (added.errors.length + later.length > 0) throw new Error(`Pagefind: ${[...added.errors, ...later].join(" ")}`);
    // The site has a search dialog of its own.
    for (const { path, content } of files.filter((file) => !/-ui\.|highlight/.test(file.path))) {
      mkdirSync(dirname(join(site, "pagefind", path)), { recursive: true });
      writeFileSync(join(site, "pagefind", path), content);
    }
  } finally {
    await close();
  }
}
