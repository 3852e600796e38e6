import { createRenderer } from "fenceline";
import { createEditor } from "fenceline/editor";
import fenceline from "fenceline/marked";
import { Marked } from "marked";

const START = `\`\`\`ts title="clamp.ts" lineNumbers {2} "max"
export function clamp(n: number, max = 1) {
  return Math.min(n, max);
}
\`\`\`

\`\`\`console
$ npm test
3 passed
\`\`\`

\`\`\`diff-css
 .card {
-  gap: 8px;
+  gap: 1rem;
 }
\`\`\``;

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const renderer = createRenderer();

function report(message: string): void {
  byId("warnings").append(Object.assign(document.createElement("li"), { textContent: message }));
}

const marked = new Marked(fenceline({ renderer, inline: true, onWarning: ({ message }) => report(message) }), {
  // Pasted HTML is shown, not run.
  renderer: { html: ({ text }) => renderer.highlight(text, "text") },
});

function render(markdown: string): void {
  byId("warnings").replaceChildren();
  try {
    byId("preview").innerHTML = marked.parse(markdown, { async: false });
  } catch (error) {
    report((error as Error).message.split("\n")[0]);
  }
}

const editor = createEditor(byId("source"), {
  value: START,
  language: "md",
  highlight: renderer.highlight,
  wordWrap: true,
  addClosing: false,
  label: "Markdown",
});
editor.on("change", () => render(editor.value));
render(START);
