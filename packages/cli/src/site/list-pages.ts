import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileError } from "@fenceline/files";
import { isDraft } from "../write-output.ts";

export interface Page {
  /** For messages and for reading. */
  path: string;
  /** The folders from the site's root down to the page. */
  folders: string[];
}

export interface Listeners {
  onError(error: Error): void;
  /** A half-written file of a run that was killed. */
  onDraft(path: string): void;
}

/**
 * The HTML files below a folder, holding only one folder's names at each depth. No link is followed: what one
 * leads to is either outside the site, or found under its own name.
 */
export function* listPages(path: string, listeners: Listeners, folders: string[] = []): Generator<Page> {
  let entries: Dirent[];
  try {
    entries = readdirSync(path, { withFileTypes: true });
  } catch (cause) {
    const error = fileError("read", path, cause);
    if (folders.length === 0) throw error;
    listeners.onError(error);
    return;
  }
  for (const entry of entries) {
    const { name } = entry;
    if (entry.isFile() && /\.html?$/i.test(name)) yield { path: join(path, name), folders };
    else if (entry.isFile() && isDraft(name)) listeners.onDraft(join(path, name));
    else if (entry.isDirectory() && name !== ".git") yield* listPages(join(path, name), listeners, [...folders, name]);
  }
}
