import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileError } from "@fenceline/files";
import type { Page } from "./rewrite-page.ts";

/**
 * The HTML files below a folder, holding only one folder's names at each depth. No link is followed: what one
 * leads to is either outside the site, or found under its own name.
 */
export function* listPages(path: string, onError: (error: Error) => void, folders: string[] = []): Generator<Page> {
  let entries: Dirent[];
  try {
    entries = readdirSync(path, { withFileTypes: true });
  } catch (cause) {
    const error = fileError("read", path, cause);
    if (folders.length === 0) throw error;
    onError(error);
    return;
  }
  for (const entry of entries) {
    const { name } = entry;
    if (entry.isFile() && /\.html?$/i.test(name)) yield { path: join(path, name), folders };
    else if (entry.isDirectory() && name !== ".git") yield* listPages(join(path, name), onError, [...folders, name]);
  }
}
