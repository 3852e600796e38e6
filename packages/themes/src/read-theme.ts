// Reads a VS Code theme as people have it, and keeps only what is valid.
import { realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { decode, readWithinLimit } from "@fenceline/files";
import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import { isHexColour } from "./colour.ts";

export type Warn = (message: string) => void;

export interface Rule {
  /** Selectors; none for the rule that sets the defaults. */
  scope: string[] | undefined;
  settings: { foreground?: string; background?: string; fontStyle?: string };
}

export interface Theme {
  /** `dark`, `light` and the like, if the file says. */
  type: string | undefined;
  /** The editor's own colours, such as `editor.background`. */
  colours: Map<string, string>;
  rules: Rule[];
}

type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** `source` is a file's path, or a theme that is parsed already. */
export function readTheme(source: string | object, warn: Warn): Theme {
  const name = typeof source === "string" ? source : "The theme";
  const theme = typeof source === "string" ? readFile(source, [], warn) : fromJson(source as Json, name, warn);
  if (typeof source !== "string" && "include" in source) {
    throw new Error('A theme with "include" must be given as a file, since the path counts from there.');
  }
  if (theme.rules.length === 0 && theme.colours.size === 0) {
    throw new Error(`${name} is not a VS Code colour theme: it has no valid "tokenColors" or "colors".`);
  }
  return theme;
}

function readFile(path: string, includers: string[], warn: Warn): Theme {
  const [realPath, json] = readJson(path, warn);
  if (includers.includes(realPath)) throw new Error(`${path} includes itself.`);
  const linked = (other: string): Theme => readFile(resolve(dirname(path), other), [...includers, realPath], warn);
  // `tokenColors` may name a file too.
  const parts = [json.include, json.tokenColors].filter((other) => typeof other === "string").map(linked);
  parts.push(fromJson(json, path, warn));
  return {
    type: parts.findLast(({ type }) => type)?.type,
    colours: new Map(parts.flatMap(({ colours }) => [...colours])),
    rules: parts.flatMap(({ rules }) => rules),
  };
}

function readJson(path: string, warn: Warn): [realPath: string, json: Json] {
  const bytes = readWithinLimit(path);
  const text = decode(bytes, { name: path, setting: "a copy that is saved as UTF-8", warn });
  if (/^\s*</.test(text)) {
    throw new Error(
      `${path} is XML, as a .tmTheme is. In VS Code, "Developer: Generate Color Theme From Current Settings" gives it as JSON.`,
    );
  }
  const errors: ParseError[] = [];
  const json: unknown = parse(text, errors, { allowTrailingComma: true });
  if (errors.length > 0) {
    const lines = text.slice(0, errors[0].offset).split("\n");
    const problem = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    throw new Error(`${path}:${lines.length}:${lines[lines.length - 1].length + 1} is not valid JSON: ${problem}.`);
  }
  if (!isObject(json)) throw new Error(`${path} is not a VS Code colour theme: it does not hold an object.`);
  if (isObject(json.contributes)) {
    throw new Error(`${path} describes an extension. Give one of the files that its "contributes.themes" lists.`);
  }
  return [realpathSync(path), json];
}

function fromJson(json: Json, name: string, warn: Warn): Theme {
  const checked = (value: unknown, place: string): string | undefined => {
    if (isHexColour(value)) return value;
    if (value)
      warn(`${name}: ${place} is ${JSON.stringify(value).slice(0, 60)}, not a colour such as #1a2b3c; it is left out.`);
    return undefined;
  };

  const colours = new Map<string, string>();
  // A theme has hundreds of colours that we never use, so a bad one is not worth a warning.
  for (const [key, value] of Object.entries(isObject(json.colors) ? json.colors : {})) {
    const colour = /^editor\.(?:back|fore)ground$/.test(key) ? checked(value, key) : value;
    if (isHexColour(colour)) colours.set(key, colour);
  }

  // Older themes say `settings`.
  const entries = [json.settings, json.tokenColors].filter(Array.isArray).flat();
  const rules = entries.filter(isObject).flatMap(({ scope, settings }): Rule[] => {
    if (!isObject(settings)) return [];
    const selectors = [scope].flat().flatMap((item) => (typeof item === "string" ? item.split(",") : []));
    const tidy = selectors.map((selector) => selector.trim().replace(/\s+/g, " ")).filter(Boolean);
    if (Array.isArray(scope) && tidy.length === 0) return [];
    const foreground = checked(settings.foreground, `the foreground of "${tidy[0]?.slice(0, 60) ?? "all text"}"`);
    const background = isHexColour(settings.background) ? settings.background : undefined;
    const fontStyle = typeof settings.fontStyle === "string" ? settings.fontStyle : undefined;
    return [{ scope: tidy.length > 0 ? tidy : undefined, settings: { foreground, background, fontStyle } }];
  });
  return { type: typeof json.type === "string" ? json.type : undefined, colours, rules };
}
