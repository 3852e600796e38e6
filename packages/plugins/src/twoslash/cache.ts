import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileError } from "@fenceline/files";
import type { Outcome } from "./analysis.ts";
import { peerVersions } from "./peers.ts";
import { hashOf, type Stamps } from "./stamps.ts";

/** Raise it with any change to what an analysis holds. */
const FORMAT = 1;

/** One file for each sample. An entry counts only while the files that its types came from are unchanged. */
export class Cache {
  private readonly folder: string;
  private readonly settings: unknown;
  private readonly stamps: Stamps;
  private salt: string | undefined;

  constructor(folder: string, settings: unknown, stamps: Stamps) {
    this.folder = folder;
    this.settings = settings;
    this.stamps = stamps;
  }

  read(sample: string, extension: string): Outcome | undefined {
    const path = this.pathOf(sample, extension);
    try {
      const { checksum, outcome } = JSON.parse(readFileSync(path, "utf8"));
      return checksum === hashOf(JSON.stringify(outcome)) && this.stamps.hold(outcome.files) ? outcome : undefined;
    } catch {
      return undefined;
    }
  }

  /** The entry gets its name only when it is whole, so builds can share a folder, and can be stopped. */
  write(sample: string, extension: string, outcome: Outcome, warn: (message: string) => void): void {
    if (!outcome.files) return;
    const path = this.pathOf(sample, extension);
    const draft = `${path}.${randomUUID()}.tmp`;
    try {
      mkdirSync(this.folder, { recursive: true });
      try {
        writeFileSync(draft, JSON.stringify({ checksum: hashOf(JSON.stringify(outcome)), outcome }));
        renameSync(draft, path);
      } finally {
        rmSync(draft, { force: true });
      }
    } catch (cause) {
      warn(fileError("write", `the cache in ${this.folder}`, cause).message);
    }
  }

  private pathOf(sample: string, extension: string): string {
    this.salt ??= hashOf(JSON.stringify([FORMAT, peerVersions(), this.settings]));
    return join(this.folder, `${hashOf(JSON.stringify([this.salt, extension, sample]))}.json`);
  }
}
