import { randomUUID } from "node:crypto";
import {
  chmodSync,
  existsSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileError } from "@fenceline/files";

/** Writes a file whole or not at all, through any links. */
export function writeWhole(file: string, text: string): void {
  let target: string;
  try {
    const existing = statSync(file, { throwIfNoEntry: false });
    // A device or a pipe must be written to, not replaced.
    if (existing && !existing.isFile()) {
      writeFileSync(file, text);
      return;
    }
    target = existing ? realpathSync(file) : linkTarget(file);
  } catch (cause) {
    throw fileError("write", file, cause);
  }
  stopOnlyBetweenWrites();
  replaceFile(target, text, { flush: true, name: file });
}

export const isDraft = (name: string): boolean => /^\.fenceline-[\da-f-]{36}\.tmp$/.test(name);

/** Writing is synchronous, and a signal that has a listener waits for the event loop, so none leaves a draft behind. */
export function stopOnlyBetweenWrites(): void {
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.kill(process.pid, signal));
}

/** Writes beside the file and then renames, so that a failure leaves what was there before. */
export function replaceFile(file: string, content: string | Buffer, { flush = false, name = file } = {}): void {
  const draft = join(dirname(file), `.fenceline-${randomUUID()}.tmp`);
  try {
    const mode = statSync(file, { throwIfNoEntry: false })?.mode;
    writeFileSync(draft, content, { flag: "wx", mode, flush });
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, file);
  } catch (cause) {
    if (existsSync(draft)) rmSync(draft);
    throw fileError("write", name, cause);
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
