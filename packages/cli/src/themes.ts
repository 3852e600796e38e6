import { readdirSync, readFileSync } from "node:fs";
import { suggest } from "@fenceline/core/internal";
import { UsageError } from "./errors.ts";

/** Stylesheets in the folder that are not themes. */
const NOT_THEMES = new Set(["prism", "all"]);
const SIDE = /-(light|dark)$/;

function themeNames(folder: URL): string[] {
  const names = readdirSync(folder).flatMap((file) => /^(.+)\.css$/.exec(file)?.[1] ?? []);
  return names.filter((name) => !NOT_THEMES.has(name)).sort();
}

/** A row for each pair: its name, then those of its sides. */
export function listThemes(folder: URL): string {
  const names = themeNames(folder);
  const pairs = new Set(names.map((name) => name.replace(SIDE, "")));
  const rowOf = (pair: string): string[] =>
    [pair, `${pair}-light`, `${pair}-dark`].filter((name) => names.includes(name));
  const width = Math.max(...names.map((name) => name.length)) + 2;
  return [...pairs]
    .map(
      (pair) =>
        `${rowOf(pair)
          .map((name) => name.padEnd(width))
          .join("")
          .trimEnd()}\n`,
    )
    .join("");
}

export interface Theme {
  css: string;
  /** Set when only one side was chosen: the reader's setting must not then hide it. */
  scheme: "light" | "dark" | undefined;
}

/** The chosen themes in order, so that a later one wins on the sides that it has. */
export function loadThemes(folder: URL, chosen: string[]): Theme {
  const available = themeNames(folder);
  const names = chosen.map((given) => {
    const name = given.toLowerCase();
    if (available.includes(name)) return name;
    throw new UsageError(`Unknown theme "${given}".${suggest(name, available)} --list-themes shows them all.`);
  });
  const sides = new Set(names.map((name) => SIDE.exec(name)?.[1] as Theme["scheme"]));
  return {
    css: names.map((name) => readStylesheet(new URL(`${name}.css`, folder))).join("\n"),
    scheme: sides.size === 1 ? [...sides][0] : undefined,
  };
}

/** A page has no files beside it, so what a theme imports is put in place. */
function readStylesheet(file: URL): string {
  return readFileSync(file, "utf8").replace(/@import\s*["']([^"']+)["'];/g, (_, path: string) =>
    readStylesheet(new URL(path, file)),
  );
}
