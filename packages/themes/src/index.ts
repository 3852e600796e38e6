import { fileURLToPath } from "node:url";
import { readTheme } from "./read-theme.ts";
import { resolvePalette } from "./resolve.ts";
import { pageCss, soleCss } from "./write-css.ts";

/** A theme's file, or a theme that is parsed already. */
export type ThemeSource = string | URL | object;

/** Options of `convertTheme`. */
export interface ConvertThemeOptions {
  /** Lightens or darkens each colour that is below WCAG AA on the theme's background, and keeps its hue. */
  raiseContrast?: boolean;
  /** Told of values that are left out. By default they go to the console. */
  onWarning?(warning: { code: string; message: string }): void;
}

/** A VS Code colour theme as CSS for Fenceline. One theme is always shown; a light and a dark one follow the reader's scheme. */
export function convertTheme(themes: ThemeSource | readonly ThemeSource[], options: ConvertThemeOptions = {}): string {
  const { raiseContrast = false, onWarning = ({ message }) => console.warn(`fenceline: ${message}`) } = options;
  const sources: unknown[] = [themes].flat();
  if (sources.length < 1 || sources.length > 2) {
    throw new TypeError(`Give one theme, or a light and a dark one; got ${sources.length}.`);
  }
  const palettes = sources.map((source) => {
    if (!source || (typeof source !== "string" && typeof source !== "object")) {
      throw new TypeError(`A theme must be a file's path or an object, but got ${JSON.stringify(source)}.`);
    }
    const theme = readTheme(source instanceof URL ? fileURLToPath(source) : source, (message) =>
      onWarning({ code: "bad-theme", message }),
    );
    return resolvePalette(theme, raiseContrast);
  });
  if (palettes.length === 1) return soleCss(palettes[0]);
  if (palettes[0].side === palettes[1].side) {
    throw new Error(`Two themes must be a light and a dark one, but both have a ${palettes[0].side} background.`);
  }
  return palettes.map((palette) => pageCss(palette, [palette.side])).join("\n");
}
