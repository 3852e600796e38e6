import { createEditor } from "fenceline/editor";
import { EXAMPLES } from "../widgets/examples.ts";
import { create, find } from "./dom.ts";
import { render, renderer } from "./playground-render.ts";

const example = find<HTMLSelectElement>("#example");
const theme = find<HTMLSelectElement>("#theme");
const editor = createEditor(find("#source"), {
  value: EXAMPLES[example.value],
  language: "md",
  highlight: renderer.highlight,
  wordWrap: true,
  addClosing: false,
  label: "Markdown",
});

function update(): void {
  find("#warnings").replaceChildren();
  const html = render(editor.value, (message) => find("#warnings").append(create("li", {}, message)));
  if (html === undefined) return;
  const asSource = find<HTMLInputElement>("[name=view]:checked").value === "html";
  find("#preview").hidden = asSource;
  find("#html").hidden = !asSource;
  find("#size").textContent = `${new Blob([html]).size.toLocaleString("en")} bytes`;
  if (asSource)
    find("#html").innerHTML = renderer.renderCodeBlock({
      language: "html",
      code: html,
      wordWrap: true,
      directives: false,
    });
  else find("#preview").innerHTML = html;
}

function showTheme(): void {
  find(".panes").className = `panes fl-theme-${theme.value}`;
}

/** All that is shared is in the link's fragment, which no server sees. */
async function share(): Promise<void> {
  history.replaceState(null, "", `#${new URLSearchParams({ theme: theme.value, markdown: editor.value })}`);
  try {
    await navigator.clipboard.writeText(location.href);
    find("#shared").textContent = "Copied";
  } catch {
    find("#shared").textContent = "The link is in the address bar";
  }
}

function openShared(): void {
  const shared = new URLSearchParams(location.hash.slice(1));
  const markdown = shared.get("markdown");
  if (markdown === null) return;
  editor.value = markdown;
  example.selectedIndex = -1;
  theme.value = shared.get("theme") ?? "";
  theme.value ||= "default";
  showTheme();
}

editor.on("change", () => {
  find("#shared").textContent = "";
  update();
});
example.addEventListener("change", () => {
  // As an edit that can be undone: the reader may have typed something.
  editor.applyEdits([{ start: 0, end: editor.value.length, text: EXAMPLES[example.value] }], { undoable: true });
});
theme.addEventListener("change", showTheme);
find("#views").addEventListener("change", update);
find("#share").addEventListener("click", share);
addEventListener("hashchange", openShared);
openShared();
update();
