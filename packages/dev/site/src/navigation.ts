import { CONTENTS, PAGE_NAMES, TITLES } from "./contents.ts";
import type { Heading } from "./outline.ts";
import { escapeHtml } from "./tree.ts";

/** Beside the text on a wide screen, and a drawer on a narrow one. */
export function menu(current: string): string {
  const link = ([name, title]: [string, string]): string =>
    `<li><a href="${name}.html"${name === current ? ' aria-current="page"' : ""}>${title}</a></li>`;
  const sections = Object.entries(CONTENTS).map(
    ([section, pages]) => `<div><p>${section}</p><ul>${Object.entries(pages).map(link).join("")}</ul></div>`,
  );
  return `<nav id="menu" aria-label="Manual" tabindex="-1" popover>${sections.join("")}</nav>`;
}

export function pageContents(headings: Heading[]): string {
  if (headings.length < 2) return "";
  const items = headings.map(
    ({ id, text, depth }) => `<li class="depth-${depth}"><a href="#${id}">${escapeHtml(text)}</a></li>`,
  );
  return `<nav id="on-page" aria-label="On this page"><button type="button" popovertarget="headings">On this page</button>
<p>On this page</p><ul id="headings" popover>${items.join("")}</ul></nav>`;
}

export function neighbours(current: string): string {
  const index = PAGE_NAMES.indexOf(current);
  const link = (name: string | undefined, rel: string, label: string): string =>
    name ? `<a rel="${rel}" href="${name}.html"><small>${label}</small> ${TITLES.get(name)}</a>` : "";
  const links = link(PAGE_NAMES[index - 1], "prev", "Previous") + link(PAGE_NAMES[index + 1], "next", "Next");
  return `<nav class="neighbours" aria-label="Previous and next page" data-pagefind-ignore>${links}</nav>`;
}
