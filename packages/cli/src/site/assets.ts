// The stylesheet and the client, as two files in the site's root.
import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileError } from "@fenceline/files";
import type { Theme } from "../themes.ts";
import type { Survey } from "./survey.ts";

const STYLESHEET = "fenceline.css";
const SCRIPT = "fenceline.js";
const NOTICE = "/* Written by `fenceline --site`, which replaces this file. */";

/** The path and content of each file that the site lacks, or has in another version. */
export function outdatedAssets(root: string, dist: URL, theme: Theme, client: boolean): [string, string][] {
  const built = (path: string): string => readFileSync(new URL(path, dist), "utf8").trim();
  const fixed = theme.scheme ? `body *{--fl-scheme:${theme.scheme}!important}` : "";
  const styles = built("style.css").replace(/(-?[\d.]+)rem\b/g, "calc($1*var(--_rem))");
  const css = ['@charset "utf-8";', NOTICE, styles, theme.css, built("cli-site.css"), fixed];
  const assets: [string, string][] = [[join(root, STYLESHEET), `${css.filter(Boolean).join("\n")}\n`]];
  if (client) assets.push([join(root, SCRIPT), `${NOTICE}\n${built("client/auto.js")}\n`]);
  return assets.filter(([path, content]) => presentContent(path) !== content);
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

/** The tags that a page still needs. Their addresses are relative, so the site may be served from any path. */
export function linksFor(folders: string[], page: Survey, client: boolean): { missing: string; isLinked: boolean } {
  const up = "../".repeat(page.base === undefined ? folders.length : depthOfBase(page.base, folders));
  const has = (file: string): boolean => page.linked.some((address) => address.split("/").at(-1) === file);
  const stylesheet = has(STYLESHEET) ? "" : `<link rel="stylesheet" href="${up}${STYLESHEET}">`;
  // Not a module, which a page opened from the disk could not load.
  const script = has(SCRIPT) || !client ? "" : `<script defer src="${up}${SCRIPT}"></script>`;
  return { missing: stylesheet + script, isLinked: has(STYLESHEET) };
}

/** How many folders below the site's root a `<base href>` points. */
function depthOfBase(base: string, folders: string[]): number {
  const path = base.replace(/[?#].*/s, "");
  const steps = path
    .replace(/(^|\/)(\.\.?)$/, "$1$2/")
    .split("/")
    .slice(0, -1);
  if (!/^(?:[a-z][\w+.-]*:)?\//i.test(path)) {
    const change = steps.reduce((sum, step) => sum + (step === ".." ? -1 : Number(step !== ".")), 0);
    return Math.max(0, folders.length + change);
  }
  // Where the site is mounted is not known, so the base is its root unless it ends in the page's own folders.
  const isAt = (depth: number): boolean =>
    folders.slice(0, depth).every((name, index) => [name, encodeURI(name)].includes(steps.at(index - depth) ?? ""));
  let depth = folders.length;
  while (!isAt(depth)) depth--;
  return depth;
}
