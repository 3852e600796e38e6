import { basename } from "node:path";
import type { Page } from "./list-pages.ts";
import type { Survey } from "./survey.ts";

export const STYLESHEET = "fenceline.css";
export const SCRIPT = "fenceline.js";

export interface LinkSettings {
  client: boolean;
  /** Whether the site has a file, given by the steps of its path. */
  hasFile?(steps: string[]): boolean;
}

/** The tags that a page still needs. Their addresses are relative, so the site may be served from any path. */
export function linksFor(
  { path, folders }: Page,
  page: Survey,
  { client, hasFile }: LinkSettings,
): { missing: string; isLinked: boolean } {
  // A server sends this page for any address that it does not know.
  const mount = basename(path) === "404.html" && page.base === undefined && hasFile && mountOf(page, hasFile);
  const up = mount || "../".repeat(page.base === undefined ? folders.length : depthOfBase(page.base, folders));
  const linked = [...page.stylesheets, ...page.scripts];
  const has = (file: string): boolean => linked.some((address) => address.split(/[?#]/)[0].split("/").at(-1) === file);
  const stylesheet = has(STYLESHEET) ? "" : `<link rel="stylesheet" href="${up}${STYLESHEET}">`;
  // Not a module, which a page opened from the disk could not load.
  const script = has(SCRIPT) || !client ? "" : `<script defer src="${up}${SCRIPT}"></script>`;
  return { missing: stylesheet + script, isLinked: has(STYLESHEET) };
}

/** The path that the site is served from, if the page gives the whole path of one of the site's stylesheets. */
function mountOf({ stylesheets }: Survey, hasFile: (steps: string[]) => boolean): string | undefined {
  for (const address of stylesheets) {
    const steps = /^(?:\/[\w~%+-][\w~%+.-]*)+(?=$|[?#])/.exec(address)?.[0].split("/") ?? [];
    const depth = steps.findIndex((_, index) => index > 0 && hasFile(steps.slice(index)));
    if (depth > 0) return `${steps.slice(0, depth).join("/")}/`;
  }
  return undefined;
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
