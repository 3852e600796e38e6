import { check, checkOneOf, checkType, isWhole } from "./check.ts";
import type { EditorOptions } from "./types.ts";

export const DEFAULTS = {
  language: "text" as NonNullable<EditorOptions["language"]>,
  readOnly: false,
  lineNumbers: false,
  lineNumberStart: 1,
  wordWrap: false,
  tabSize: 2,
  insertSpaces: true,
  autoIndent: true,
  addClosing: true,
  ignoreTabKey: false,
};

export type Settings = typeof DEFAULTS & Omit<EditorOptions, "value">;

/** Options that are attributes of the textarea, with their types. */
export const FIELD_ATTRIBUTES = {
  id: "string",
  name: "string",
  form: "string",
  placeholder: "string",
  readOnly: "boolean",
  required: "boolean",
  disabled: "boolean",
  autofocus: "boolean",
  minLength: "number",
  maxLength: "number",
};

/** The settings with these options over them. Throws before anything has changed. */
export function mergeOptions(settings: Settings, options: EditorOptions): Settings {
  const types: Record<string, string> = {
    value: "string",
    label: "string",
    highlight: "function",
    ...FIELD_ATTRIBUTES,
  };
  const merged: Record<string, unknown> = { ...settings };
  for (const [key, usual] of Object.entries(DEFAULTS)) types[key] = typeof usual;
  checkType("The options", options, "object");
  for (const [key, value] of Object.entries(options)) {
    const name = `Option "${key}"`;
    checkOneOf("An option", key, Object.keys(types));
    if (key !== "value") merged[key] = value ?? DEFAULTS[key as keyof typeof DEFAULTS];
    if (value == null) continue;
    if (key === "language") check(typeof value === "string" || value.components, name, "a name or a language", value);
    else if (key === "tabSize") check(isWhole(value, 1, 16), name, "a whole number from 1 to 16", value);
    else if (types[key] === "number") check(isWhole(value), name, "a whole number from 0", value);
    else checkType(name, value, types[key]);
  }
  return Object.freeze(merged) as Settings;
}

/** As it follows `language-` in a class. */
export function languageName({ language }: Settings): string {
  return typeof language === "string" ? language.trim().toLowerCase().replace(/\s+/g, "-") || "text" : language.id;
}
