import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";

export const ABSENT = "absent";
const FOLDER = "folder";

export function hashOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 32);
}

/** Says what is at a path, by content: a fresh checkout has new times, and must still find its cache valid. */
export class Stamps {
  private readonly root: string;
  private readonly known = new Map<string, { version: string; stamp: string }>();

  constructor(root: string) {
    this.root = root;
  }

  of(file: string): string {
    const path = resolve(this.root, file);
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats) return ABSENT;
      // All that `@types` holds is in scope without an import.
      if (stats.isDirectory()) return basename(path) === "@types" ? hashOf(readdirSync(path).sort().join()) : FOLDER;
      const version = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
      const known = this.known.get(path);
      if (known?.version === version) return known.stamp;
      const stamp = hashOf(readFileSync(path));
      this.known.set(path, { version, stamp });
      return stamp;
    } catch {
      return ABSENT;
    }
  }

  hold(files: Record<string, string>): boolean {
    return Object.entries(files).every(([file, stamp]) => this.of(file) === stamp);
  }
}
