// The live parts of pages. Each stands in for a comment of its name, such as `<!-- playground -->`.
import { demo } from "./demo.ts";
import { editor, editorElement, editorExtensions } from "./editors.ts";
import { figures } from "./figures.ts";
import { playground } from "./playground.ts";
import { stream } from "./stream.ts";
import { themeSwitcher } from "./themes.ts";

interface Widget {
  render(): string;
  /** A file in browser/. */
  script?: string;
  stylesheet?: string;
}

const WIDGETS: Record<string, Widget> = {
  figures: { render: figures },
  demo: { render: demo, script: "demo" },
  stream: { render: stream, script: "stream" },
  themes: { render: themeSwitcher, script: "themes", stylesheet: "themes" },
  playground: { render: playground, script: "playground", stylesheet: "themes" },
  editor: { render: editor, script: "editor" },
  "editor-extensions": { render: editorExtensions, script: "editor-extensions" },
  "editor-element": { render: editorElement, script: "editor-element" },
};

export const WIDGET_SCRIPTS: string[] = Object.values(WIDGETS).flatMap(({ script }) => script ?? []);

/** A page's HTML with its widgets, and the tags that load what they need. */
export function placeWidgets(page: string): { html: string; links: string } {
  let links = "";
  const html = page.replace(/<!-- ([\w-]+) -->/g, (comment, name: string) => {
    if (!Object.hasOwn(WIDGETS, name)) return comment;
    const { render, script, stylesheet } = WIDGETS[name];
    if (script) links += `<script type="module" src="${script}.js"></script>`;
    if (stylesheet) links += `<link rel="stylesheet" href="${stylesheet}.css">`;
    return `<div class="widget widget-${name}" data-pagefind-ignore>${render()}</div>`;
  });
  return { html, links };
}
