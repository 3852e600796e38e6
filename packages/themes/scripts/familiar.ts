// The familiar themes, made from the tm-themes package when Fenceline is built.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { withFrameAndTabs } from "@fenceline/styles/all-themes";
import { themes } from "tm-themes";
import { readTheme } from "../src/read-theme.ts";
import { type Palette, resolvePalette } from "../src/resolve.ts";
import { declarationsOf, fontChoiceCss, pageCss, SIDES, soleCss, textOf } from "../src/write-css.ts";

/** By our name: those in tm-themes of a light and a dark side, or of the only one. */
export const FAMILIAR: Record<string, string[]> = {
  ayu: ["ayu-light", "ayu-dark"],
  catppuccin: ["catppuccin-latte", "catppuccin-mocha"],
  "catppuccin-frappe": ["catppuccin-frappe"],
  "catppuccin-macchiato": ["catppuccin-macchiato"],
  dracula: ["dracula"],
  everforest: ["everforest-light", "everforest-dark"],
  github: ["github-light", "github-dark"],
  "github-default": ["github-light-default", "github-dark-default"],
  gruvbox: ["gruvbox-light-medium", "gruvbox-dark-medium"],
  kanagawa: ["kanagawa-lotus", "kanagawa-wave"],
  monokai: ["monokai"],
  "night-owl": ["night-owl-light", "night-owl"],
  nord: ["nord"],
  one: ["one-light", "one-dark-pro"],
  "rose-pine": ["rose-pine-dawn", "rose-pine"],
  solarized: ["solarized-light", "solarized-dark"],
  "tokyo-night": ["tokyo-night"],
  vitesse: ["vitesse-light", "vitesse-dark"],
  vscode: ["light-plus", "dark-plus"],
};

const FOLDER = dirname(dirname(createRequire(import.meta.url).resolve("tm-themes/themes/nord.json")));

/** The copyright and permission notice, which the MIT licence asks every copy to carry. */
function noticeOf(id: string): string {
  const { license, displayName } = themes.find(({ name }) => name === id) ?? {};
  if (license !== "MIT") throw new Error(`The theme "${id}" is under ${license}, and only MIT themes are shipped.`);
  const sections = readFileSync(join(FOLDER, "NOTICE"), "utf8").split(/^={20,}$/m);
  const section = sections.find((text) =>
    /^Files:(.*)/m
      .exec(text)?.[1]
      .split(/[\s,]+/)
      .includes(`${id}.json`),
  );
  if (!section) throw new Error(`tm-themes has no licence notice for "${id}".`);
  return `/*! From the theme ${displayName}, by way of tm-themes.\n\n${section
    .split(/^-{20,}$/m)[1]
    .trim()
    .replaceAll("*/", "* /")}\n*/\n`;
}

function classCss(name: string, palettes: Palette[]): string {
  const isPair = palettes.length > 1;
  const declarations = palettes.flatMap((palette) => declarationsOf(palette, isPair ? [palette.side] : SIDES));
  if (!isPair) declarations.push(["--fl-scheme", palettes[0].side]);
  return withFrameAndTabs(`.fl-theme-${name}`, textOf(declarations)) + (isPair ? fontChoiceCss(palettes) : "");
}

/** The text of each file, by its path within themes/. */
export function familiarThemes(): Map<string, string> {
  const files = new Map<string, string>();
  for (const [name, ids] of Object.entries(FAMILIAR)) {
    const notices = ids.map(noticeOf);
    // One Light names a colour in words, for scopes that we do not use.
    const palettes = ids.map((id) =>
      resolvePalette(
        readTheme(join(FOLDER, `themes/${id}.json`), () => {}),
        false,
      ),
    );
    palettes.forEach((palette, index) => {
      files.set(`${name}-${palette.side}.css`, notices[index] + pageCss(palette, [palette.side]));
    });
    const imports = SIDES.map((side) => `@import "./${name}-${side}.css";\n`).join("");
    files.set(`${name}.css`, palettes.length > 1 ? imports : notices[0] + soleCss(palettes[0]));
    files.set(`classes/${name}.css`, [...new Set(notices)].join("") + classCss(name, palettes));
  }
  return files;
}
