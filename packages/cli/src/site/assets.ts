// The stylesheet and the client, as two files in the site's root.
import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileError } from "@fenceline/files";
import type { Theme } from "../themes.ts";
import { SCRIPT, STYLESHEET } from "./links.ts";

const NOTICE = "/* Written by `fenceline --site`, which replaces this file. */";

/** Given whether the site follows the system's scheme: the path and content of each file that is missing or outdated. */
export type OutdatedAssets = (followsSystem: boolean) => [path: string, content: string][];

/** Throws at once if a file of the user's has the name of one of ours. */
export function assetsOf(root: string, dist: URL, theme: Theme, client: boolean): OutdatedAssets {
  const built = (path: string): string => readFileSync(new URL(path, dist), "utf8").trim();
  const paths = (client ? [STYLESHEET, SCRIPT] : [STYLESHEET]).map((name) => join(root, name));
  const present = paths.map(presentContent);
  return (followsSystem) => {
    const css = [
      '@charset "utf-8";',
      NOTICE,
      built("style.css").replace(/(-?[\d.]+)rem\b/g, "calc($1*var(--_rem))"),
      theme.css,
      built("cli-site.css"),
      followsSystem && ":root{--_site-scheme:light dark}",
      theme.scheme && `body *{--fl-scheme:${theme.scheme}!important}`,
    ];
    const contents = [css, [NOTICE, built("client/auto.js"), ";", built("cli-site.js")]];
    return paths
      .map((path, index): [string, string] => [path, `${contents[index].filter(Boolean).join("\n")}\n`])
      .filter(([, content], index) => content !== present[index]);
  };
}

function presentContent(path: string): string | undefined {
  let content: string;
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    content = stats.isFile() ? readFileSync(path, "utf8") : "";
  } catch (cause) {
    throw fileError("read", path, cause);
  }
  if (content.includes(NOTICE)) return content;
  throw new Error(`${path} is in the way: it was not written by this command. Move it, and run again.`);
}
