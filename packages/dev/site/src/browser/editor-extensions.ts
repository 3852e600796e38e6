import { addAnnotation, addMarker, addStructureCommands, addSuggestions, makeEditable } from "fenceline/editor";
import sql from "fenceline/languages/sql";
import { find } from "./dom.ts";

const COLUMNS: Record<string, string> = { id: "integer", customer: "text", total: "numeric", placed_at: "timestamp" };

const editor = makeEditable(find(".widget pre"), { language: sql });
addStructureCommands(editor);
addSuggestions(editor, ({ word }) =>
  Object.entries(COLUMNS)
    .filter(([name]) => name.startsWith(word))
    .map(([label, detail]) => ({ label, detail })),
);

function check(): void {
  for (const { 1: name, index, 0: whole } of editor.value.matchAll(/\borders\.(\w+)/g)) {
    if (Object.hasOwn(COLUMNS, name)) continue;
    const end = index + whole.length;
    const marker = addMarker(editor, { start: end - name.length, end, type: "error", onChange: "vanish" });
    addAnnotation(editor, { marker, type: "error", message: `No column "${name}"` });
  }
}

editor.on("change", () => queueMicrotask(check));
check();
