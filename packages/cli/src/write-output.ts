import { randomUUID } from "node:crypto";
import { chmodSync, readlinkSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileError } from "@fenceline/files";

/** Writes beside the file and then renames, so that a failure leaves what was there before. */
export function writeWhole(file: string, text: string): void {
  try {
    const existing = statSync(file, { throwIfNoEntry: false });
    // A device or a pipe must be written to, not replaced.
    if (existing && !existing.isFile()) writeFileSync(file, text);
    else replaceFile(existing ? realpathSync(file) : linkTarget(file), text, existing?.mode);
  } catch (cause) {
    throw fileError("write", file, cause);
  }
}

function replaceFile(file: string, text: string, mode: number | undefined): void {
  const draft = join(dirname(file), `.fenceline-${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, text, { flag: "wx", mode, flush: true });
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** A link may lead to a file that does not exist yet. */
function linkTarget(file: string): string {
  try {
    return linkTarget(resolve(dirname(file), readlinkSync(file)));
  } catch {
    return file;
  }
}

/** Whether two paths are one regular file, under whatever names. */
export function isSameFile(first: string, second: string): boolean {
  try {
    const [a, b] = [statSync(first, { bigint: true }), statSync(second, { bigint: true })];
    return a.isFile() && a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}
