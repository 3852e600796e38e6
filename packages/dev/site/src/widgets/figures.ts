import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../paths.ts";
import { escapeHtml } from "../tree.ts";

/** The README's first list of items such as `- **8× faster** than …`, so that each figure is written once. */
export function figures(): string {
  const readme = readFileSync(join(ROOT, "README.md"), "utf8")
    .replaceAll("\r\n", "\n")
    .replace(/\n {2}(?=\S)/g, " ");
  const list = /(?:^- \*\*[^*\n]*\d.*\n)+/m.exec(readme)?.[0];
  if (!list) throw new Error("README.md has no list of headline figures, such as `- **8× faster** than …`.");
  const items = [...list.matchAll(/^- \*\*(.+?)\*\* *(.*)/gm)].map(([, figure, rest]) => {
    const words = rest.replace(/\[(.*?)\]\(.*?\)/g, "$1").replace(/`|\.(?: .*)?$/g, "");
    return `<li><a href="performance.html"><strong>${escapeHtml(figure)}</strong> ${escapeHtml(words)}</a></li>`;
  });
  return `<ul>${items.join("")}</ul>`;
}
