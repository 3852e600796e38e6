import { realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { fileError, readWithinLimit } from "@fenceline/files";

/** Reads a file, unless it lies outside the root once all links are followed. Errors call it by `name`. */
export function readWithin(root: string, path: string, name: string, dependOn: (path: string) => void): Buffer {
  const real = followLinks(path);
  const way = relative(followLinks(root), real);
  if (way === ".." || way.startsWith(`..${sep}`) || isAbsolute(way))
    throw new Error(`Cannot read ${name}: it is outside the folder that the option "root" names.`);
  dependOn(path);
  try {
    const stats = statSync(real);
    // Reading a pipe or a device might never end.
    if (!stats.isFile() && !stats.isDirectory()) throw new Error("it is not a regular file");
  } catch (cause) {
    throw fileError("read", name, cause);
  }
  return readWithinLimit(real, name);
}

/** As far as the path exists, so that a file outside the root is refused alike whether or not it is there. */
function followLinks(path: string): string {
  const missing: string[] = [];
  for (let existing = path; existing !== dirname(existing); existing = dirname(existing)) {
    try {
      return join(realpathSync.native(existing), ...missing);
    } catch {
      missing.unshift(basename(existing));
    }
  }
  return path;
}
