import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileError } from "@fenceline/files";
import type { Job, Outcome } from "./analysis.ts";
import { type Disk, type Fact, hashOf } from "./disk.ts";
import { peerVersions } from "./peers.ts";

/** Raise it with any change to what an analysis holds. */
const FORMAT = 2;

/**
 * One file for each sample. An entry counts only while all that the compiler learnt from the disk is still true.
 * Samples with the same imports learn the same, so those facts have a file of their own, named for its content.
 */
export class Cache {
  private readonly folder: string;
  private readonly settings: unknown;
  private readonly disk: Disk;
  private readonly knownFacts = new Map<string, { facts: Fact[]; hold(): boolean }>();
  private salt: string | undefined;

  constructor(folder: string, settings: unknown, disk: Disk) {
    this.folder = folder;
    this.settings = settings;
    this.disk = disk;
  }

  read(job: Job): Outcome | undefined {
    const name = this.nameOf(job);
    try {
      const { analysis, factsName } = this.load(name) as { analysis: Outcome["analysis"]; factsName: string };
      const { facts, hold } = this.factsNamed(factsName);
      return hold() ? { analysis, facts } : undefined;
    } catch {
      return undefined;
    }
  }

  write(job: Job, { analysis, facts }: Outcome, warn: (message: string) => void): void {
    const name = this.nameOf(job);
    const factsName = `facts-${hashOf(JSON.stringify(facts))}`;
    try {
      mkdirSync(this.folder, { recursive: true });
      this.save(factsName, facts);
      this.save(name, { analysis, factsName });
    } catch (cause) {
      warn(fileError("write", `the cache in ${this.folder}`, cause).message);
    }
  }

  private factsNamed(name: string): { facts: Fact[]; hold(): boolean } {
    let known = this.knownFacts.get(name);
    if (!known) {
      const facts = this.load(name) as Fact[];
      known = { facts, hold: this.disk.checkerOf(facts) };
      this.knownFacts.set(name, known);
    }
    return known;
  }

  /** Throws if the file is missing or damaged. */
  private load(name: string): unknown {
    const { checksum, content } = JSON.parse(readFileSync(join(this.folder, `${name}.json`), "utf8"));
    if (checksum !== hashOf(JSON.stringify(content))) throw new Error(`${name} is damaged.`);
    return content;
  }

  /** The file gets its name only when it is whole, so builds can share a folder, and can be stopped. */
  private save(name: string, content: unknown): void {
    const path = join(this.folder, `${name}.json`);
    const draft = `${path}.${randomUUID()}.tmp`;
    try {
      writeFileSync(draft, JSON.stringify({ checksum: hashOf(JSON.stringify(content)), content }));
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  }

  private nameOf({ path, ...job }: Job): string {
    // A deeper root has more folders above it in which to find packages, and no fact speaks of those.
    const depth = this.disk.root.split(sep).length;
    this.salt ??= hashOf(JSON.stringify([FORMAT, peerVersions(), this.settings, depth]));
    return hashOf(JSON.stringify([this.salt, job, path && this.disk.fromRoot(path)]));
  }
}
