import { renderCodeBlock } from "fenceline";
import { CONTENTS } from "./contents.ts";
import { DEMO, SWITCHES } from "./demo.ts";

const switches = Object.entries(SWITCHES).map(
  ([name, on]) => `<label><input type="checkbox" name="${name}"${on ? " checked" : ""}> ${name}</label>`,
);

/** What stands in for a comment of that name in a page. Each has a script of the same name in browser/. */
export const WIDGETS: Record<string, string> = {
  demo: `<form id="switches" aria-label="Options" autocomplete="off">${switches.join("")}</form>
<div id="demo">${renderCodeBlock({ ...DEMO, ...SWITCHES })}</div>`,
  playground: `<div class="playground"><div id="source"></div><div><ul id="warnings" aria-live="polite"></ul><div id="preview"></div></div></div>`,
};

function menu(current: string): string {
  const link = ([name, title]: [string, string]): string =>
    `<li><a href="${name}.html"${name === current ? ' aria-current="page"' : ""}>${title}</a></li>`;
  return Object.entries(CONTENTS)
    .map(([section, pages]) => `<div><p>${section}</p><ul>${Object.entries(pages).map(link).join("")}</ul></div>`)
    .join("");
}

export function renderPage(name: string, content: string): string {
  const widget = Object.keys(WIDGETS).find((key) => content.includes(`<!-- ${key} -->`));
  const title = Object.values(CONTENTS).find((pages) => name in pages)?.[name];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${name === "index" ? "Fenceline" : `${title} · Fenceline`}</title>
<link rel="stylesheet" href="site.css">
<script src="site.js"></script>
${widget ? `<script type="module" src="${widget}.js"></script>` : ""}
</head>
<body class="page-${name}">
<header>
<a class="brand" href="index.html">Fenceline</a>
<a class="to-menu" href="#menu">Contents</a>
<button id="scheme" type="button" aria-label="Switch between light and dark"></button>
</header>
<main>${widget ? content.replace(`<!-- ${widget} -->`, () => WIDGETS[widget]) : content}</main>
<nav id="menu" aria-label="Manual">${menu(name)}</nav>
</body>
</html>
`;
}
