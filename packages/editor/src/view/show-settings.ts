import { FIELD_ATTRIBUTES, languageName } from "../options.ts";
import type { Session } from "../session.ts";
import { setAttribute } from "./set-attribute.ts";

/** Writes the options as the same classes and attributes that the renderer would. */
export function showSettings({ container, field, view, settings }: Session): void {
  const { classList } = container;
  const { label, id, tabSize, ignoreTabKey, readOnly } = settings;
  classList.remove(...[...classList].filter((name) => name.startsWith("language-")));
  classList.add(`language-${languageName(settings)}`);
  classList.toggle("fl-numbers", settings.lineNumbers);
  classList.toggle("fl-wrap", settings.wordWrap);
  setAttribute(container, "data-tab-size", tabSize !== 2 && tabSize);
  // Numbers are counted by CSS, so that a new line does not touch those below it.
  view.code.style.counterReset = `fl-line ${settings.lineNumberStart - 1}`;
  for (const name in FIELD_ATTRIBUTES) setAttribute(field, name, settings[name as keyof typeof FIELD_ATTRIBUTES]);
  setAttribute(field, "aria-label", label ?? (!id && "Code editor"));
  setAttribute(field, "aria-description", !ignoreTabKey && !readOnly && "Press Escape, then Tab, to leave.");
}
