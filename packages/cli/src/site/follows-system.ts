import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { STYLESHEET } from "./links.ts";
import type { Survey } from "./survey.ts";

const DARK_RULES = /@media[^{;]{0,200}prefers-color-scheme/i;

/**
 * Whether a page's styles follow the system between light and dark. The script looks at the page itself, so this
 * decides only the first paint, and what readers without scripts see.
 */
export function followsSystem(root: string, folders: string[], page: Survey): boolean {
  const linked = page.stylesheets.filter((address) => !address.endsWith(STYLESHEET));
  return (
    page.styles.some((css) => DARK_RULES.test(css)) ||
    linked.some((address) => DARK_RULES.test(stylesheetAt(root, folders, address)))
  );
}

function stylesheetAt(root: string, folders: string[], address: string): string {
  try {
    // As a URL, the path cannot climb out of the site.
    const { pathname } = new URL(
      address,
      `https://site/${folders.map((name) => `${encodeURIComponent(name)}/`).join("")}`,
    );
    const steps = decodeURI(pathname)
      .split("/")
      .filter((step) => step && step !== "..");
    // The site may be mounted below any path.
    const path = steps
      .map((_, index) => join(root, ...steps.slice(index)))
      .find((each) => statSync(each, { throwIfNoEntry: false })?.isFile());
    return path ? readFileSync(path, "latin1") : "";
  } catch {
    return "";
  }
}
