// All that the compiler can learn from the disk, as questions whose answers can be kept and asked for again.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";

export type Topic = "kind" | "content" | "target" | "entries";

/** Paths count from the root, and files are known by content, so that a fresh checkout gives the same answers. */
export type Fact = [topic: Topic, path: string, answer: string];

export const ABSENT = "";

/** Some file systems keep times so coarsely that a second change within this long leaves no trace. */
const COARSEST_TIME_MS = 2000;

export function hashOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 32);
}

export class Disk {
  readonly root: string;
  private readonly hashes = new Map<string, { stats: Stats; hash: string }>();

  constructor(root: string) {
    this.root = root;
  }

  fromRoot(path: string): string {
    return relative(this.root, path).replaceAll(sep, "/");
  }

  /** Returns the function that says whether all the facts are still true. It is quick to call again. */
  checkerOf(facts: Fact[]): () => boolean {
    const paths = facts.map(([, path]) => resolve(this.root, path));
    return () => facts.every(([topic, , answer], index) => this.ask(topic, paths[index]) === answer);
  }

  ask(topic: Topic, path: string): string {
    try {
      if (topic === "target") return this.fromRoot(realpathSync.native(path));
      if (topic === "entries") return hashOf(this.entriesOf(path).join("\n"));
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats) return ABSENT;
      if (stats.isDirectory()) return "folder";
      if (!stats.isFile()) return ABSENT;
      return topic === "kind" ? "file" : this.contentOf(path, stats);
    } catch {
      return ABSENT;
    }
  }

  private entriesOf(folder: string): string[] {
    return readdirSync(folder)
      .map((name) => `${name} ${this.ask("kind", join(folder, name))}`)
      .sort();
  }

  private contentOf(path: string, stats: Stats): string {
    const known = this.hashes.get(path);
    if (known && isUnchanged(known.stats, stats)) return known.hash;
    const hash = hashOf(readFileSync(path));
    if (Date.now() - stats.ctimeMs > COARSEST_TIME_MS) this.hashes.set(path, { stats, hash });
    return hash;
  }
}

function isUnchanged(a: Stats, b: Stats): boolean {
  return a.ino === b.ino && a.size === b.size && a.mtimeMs === b.mtimeMs && a.ctimeMs === b.ctimeMs;
}
