import { readdirSync, readFileSync } from "node:fs";

export const SOURCE = new URL("../src/", import.meta.url);
export const SIDES = ["light", "dark"];

export const readStyle = (path: string): string => readFileSync(new URL(path, SOURCE), "utf8");

export const themeNames: string[] = readdirSync(new URL("themes/", SOURCE))
  .flatMap((file) => /^(.+)-light\.css$/.exec(file)?.[1] ?? [])
  .sort();

/** The properties that one side of a theme sets. */
export function coloursOf(name: string, side: string): Record<string, string> {
  const declarations = readStyle(`themes/${name}-${side}.css`).matchAll(/(--[\w-]+): (.+);/g);
  return Object.fromEntries([...declarations].map(([, property, value]) => [property, value]));
}
