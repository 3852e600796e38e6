// All that the compiler can learn from the disk, as questions whose answers can be kept and asked for again.
import { createHash } from "node:crypto";
import { lstatSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";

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
    const checks: (() => boolean)[] = [];
    const missing = new Map<string, string[]>();
    for (const [topic, file, answer] of facts) {
      const path = resolve(this.root, file);
      if (answer !== ABSENT || topic !== "kind") checks.push(() => this.ask(topic, path) === answer);
      else if (!missing.get(dirname(path))?.push(path)) missing.set(dirname(path), [path]);
    }
    for (const [folder, paths] of missing) checks.push(this.absenceCheckerOf(folder, paths));
    return () => checks.every((check) => check());
  }

  /** Nine in ten facts are files that were sought in vain. None can appear while its folder stays as it is. */
  private absenceCheckerOf(folder: string, paths: string[]): () => boolean {
    let known: Stats | undefined;
    return () => {
      const stats = statsOf(folder);
      if (!stats || (known && isUnchanged(known, stats))) return true;
      // A link that leads nowhere is the exception.
      const entries = paths.filter((path) => statsOf(path, lstatSync));
      known = entries.length === 0 && isSettled(stats) ? stats : undefined;
      return entries.every((path) => this.ask("kind", path) === ABSENT);
    };
  }

  ask(topic: Topic, path: string): string {
    try {
      if (topic === "target") return this.fromRoot(realpathSync.native(path));
      if (topic === "entries") return hashOf(this.entriesOf(path).join("\n"));
      const stats = statsOf(path);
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
    if (isSettled(stats)) this.hashes.set(path, { stats, hash });
    return hash;
  }
}

function statsOf(path: string, stat = statSync): Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function isSettled({ ctimeMs }: Stats): boolean {
  return Date.now() - ctimeMs > COARSEST_TIME_MS;
}

function isUnchanged(a: Stats, b: Stats): boolean {
  return a.ino === b.ino && a.size === b.size && a.mtimeMs === b.mtimeMs && a.ctimeMs === b.ctimeMs;
}
