import { TITLES } from "./contents.ts";
import type { Content } from "./markdown.ts";
import { menu, neighbours, pageContents } from "./navigation.ts";
import { escapeHtml } from "./tree.ts";
import { placeWidgets } from "./widgets/index.ts";

const HEADER = `<header>
<a class="skip" href="#content">Skip to content</a>
<a class="skip to-menu" href="#menu">Skip to navigation</a>
<a class="brand" href="index.html"><img src="favicon.svg" alt="" width="26" height="26">Fenceline</a>
<a class="shortcut" href="getting-started.html">Guide</a>
<a class="shortcut" href="themes.html">Themes</a>
<a class="shortcut" href="playground.html">Playground</a>
<button id="open-search" type="button" aria-label="Search" aria-keyshortcuts="/ Control+K Meta+K"><span>Search</span><kbd aria-hidden="true">/</kbd></button>
<button id="scheme" type="button" aria-label="Switch between light and dark"></button>
<button id="open-menu" type="button" aria-label="Menu" popovertarget="menu"></button>
</header>`;

const SEARCH = `<dialog id="search" aria-label="Search">
<form method="dialog"><input type="search" aria-label="Search the manual" placeholder="Search the manual" autocomplete="off"><button>Close</button></form>
<p role="status"></p><ul></ul>
</dialog>`;

export function renderPage(name: string, content: Content): string {
  const { html, links } = placeWidgets(content.html);
  const isFirst = name === "index";
  const title = isFirst ? "Fenceline: code blocks that are a pleasure to read" : `${TITLES.get(name)} · Fenceline`;
  const description = escapeHtml(content.description);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<meta name="description" content="${description}">
<meta property="og:title" content="${title}">
<meta property="og:description" content="${description}">
<link rel="icon" href="favicon.svg" type="image/svg+xml">
<link rel="stylesheet" href="site.css">
<script src="site.js"></script>
${links}
</head>
<body class="page-${name}">
${HEADER}
${isFirst ? "" : pageContents(content.headings)}
<main id="content" tabindex="-1"${isFirst ? "" : " data-pagefind-body"}>${html}${isFirst ? "" : neighbours(name)}</main>
${menu(name)}
${SEARCH}
</body>
</html>
`;
}
