import type { Survey } from "./survey.ts";

export const STYLESHEET = "fenceline.css";
export const SCRIPT = "fenceline.js";

/** The tags that a page still needs. Their addresses are relative, so the site may be served from any path. */
export function linksFor(folders: string[], page: Survey, client: boolean): { missing: string; isLinked: boolean } {
  const up = "../".repeat(page.base === undefined ? folders.length : depthOfBase(page.base, folders));
  const linked = [...page.stylesheets, ...page.scripts];
  const has = (file: string): boolean => linked.some((address) => address.split(/[?#]/)[0].split("/").at(-1) === file);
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
