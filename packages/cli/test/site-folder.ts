import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { DIST } from "@fenceline/testing";
import { afterAll } from "vitest";

export const CLI = join(DIST, "cli.js");
export const PAGE = '<head></head><pre><code class="language-js">let a</code></pre>';

/** A folder for the present file's tests, and a function that makes sites in it. */
export function useScratch() {
  const scratch = mkdtempSync(join(tmpdir(), "fenceline-site-"));
  afterAll(() => rmSync(scratch, { recursive: true }));
  function folderWith(files: Record<string, string | Buffer>): string {
    const folder = mkdtempSync(join(scratch, "site-"));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return folder;
  }
  return { scratch, folderWith };
}

export const rewrite = (folder: string, ...flags: string[]) =>
  spawnSync(process.execPath, [CLI, "--site", ".", ...flags], { cwd: folder, encoding: "utf8" });

export const read = (...path: string[]): string => readFileSync(join(...path), "utf8");
