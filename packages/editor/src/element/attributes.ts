import { DEFAULTS } from "../options.ts";
import type { EditorOptions } from "../types.ts";
import { setAttribute } from "../view/show-settings.ts";

/** For each property of the element: the attribute that it reflects. */
export const REFLECTED = {
  language: "language",
  name: "name",
  placeholder: "placeholder",
  label: "label",
  readOnly: "readonly",
  required: "required",
  disabled: "disabled",
  lineNumbers: "line-numbers",
  lineNumberStart: "line-number-start",
  wordWrap: "word-wrap",
  tabSize: "tab-size",
  insertSpaces: "insert-spaces",
  autoIndent: "auto-indent",
  addClosing: "add-closing",
  ignoreTabKey: "ignore-tab-key",
};

export type Reflected = keyof typeof REFLECTED;

function defaultOf(key: Reflected): unknown {
  return ({ ...DEFAULTS, required: false, disabled: false } as EditorOptions)[key] ?? "";
}

/** `"false"` turns a switch off. As in HTML, a number that makes no sense gives the default. */
export function readProperty(element: Element, key: Reflected): unknown {
  const usual = defaultOf(key);
  const text = element.getAttribute(REFLECTED[key]);
  if (text === null) return usual;
  if (typeof usual !== "number") return typeof usual === "boolean" ? text !== "false" : text;
  return (key === "tabSize" ? /^(?:[1-9]|1[0-6])$/ : /^\d{1,9}$/).test(text) ? Number(text) : usual;
}

export function writeProperty(element: Element, key: Reflected, value: unknown): void {
  const usual = defaultOf(key);
  // React sets a property to "" for an attribute written without a value.
  const written =
    typeof usual === "boolean" && value != null ? value === "" || (Boolean(value) && value !== "false") : value;
  setAttribute(element, REFLECTED[key], written === false && usual ? "false" : written);
}
