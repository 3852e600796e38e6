import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fenceline from "fenceline/marked";
import { Marked } from "marked";
import { THEMES } from "../paths.ts";
import { THEME_SAMPLES } from "./theme-samples.ts";

const SWATCH_COLOURS = ["background", "keyword", "function", "string"];

/** The built-in look, then each shipped theme. A side of a pair is not a theme of its own. */
export function themeNames(): string[] {
  const files = readdirSync(THEMES).flatMap((file) => /^(.+)\.css$/.exec(file)?.[1] ?? []);
  const isSide = (name: string): boolean => /-(?:light|dark)$/.test(name) && files.includes(name.replace(/-\w+$/, ""));
  return ["default", ...files.filter((name) => !isSide(name) && name !== "all" && name !== "prism").sort()];
}

function cssOf(file: string): string {
  return readFileSync(join(THEMES, file), "utf8").replace(/@import "\.\/(.+?)";/g, (_, imported) => cssOf(imported));
}

/** Gives each choice's swatch the few colours that tell its theme from the others. */
export function swatchCss(): string {
  const property = new RegExp(`--fl-(?:light-|dark-)?(?:${SWATCH_COLOURS.join("|")}): *[^;}]+`, "g");
  const rules = themeNames()
    .slice(1)
    .map((name) => `[value="${name}"] + .fl-inline { ${cssOf(`${name}.css`).match(property)?.join("; ")} }\n`);
  return rules.join("");
}

export function themeSwitcher(): string {
  const dots = SWATCH_COLOURS.slice(1).map((type) => `<span class="token ${type}"></span>`);
  const choices = themeNames().map(
    (name, index) =>
      `<label><input type="radio" name="theme" value="${name}"${index === 0 ? " checked" : ""}><code class="fl-inline fl-theme-default">${dots.join("")}</code>${name}</label>`,
  );
  const samples = new Marked(fenceline({ controls: true, strict: true })).parse(THEME_SAMPLES, { async: false });
  return `<form id="theme-choices" autocomplete="off"><div role="radiogroup" aria-label="Theme">${choices.join("")}</div></form>
<div id="theme-samples">${samples}</div><div id="theme-import" aria-live="polite"></div>`;
}
