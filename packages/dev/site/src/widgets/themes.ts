import { readdirSync } from "node:fs";
import { join } from "node:path";
import fenceline from "fenceline/marked";
import { Marked } from "marked";
import { THEMES } from "../paths.ts";
import { THEME_SAMPLES } from "./theme-samples.ts";

const SWATCH_TOKENS = ["keyword", "function", "string"];

/** The built-in look, then each shipped theme. A side of a pair is not a theme of its own. */
export function themeNames(): string[] {
  const files = readdirSync(THEMES).flatMap((file) => /^(.+)\.css$/.exec(file)?.[1] ?? []);
  const isSide = (name: string): boolean => /-(?:light|dark)$/.test(name) && files.includes(name.replace(/-\w+$/, ""));
  return ["default", ...files.filter((name) => !isSide(name) && name !== "all" && name !== "prism").sort()];
}

/** A stylesheet with the classes of the themes that `all.css` lacks. */
export function themeClasses(): string {
  return readdirSync(join(THEMES, "classes"))
    .map((file) => `@import "fenceline/themes/classes/${file}";`)
    .join("");
}

export function themeSwitcher(): string {
  const dots = SWATCH_TOKENS.map((type) => `<span class="token ${type}"></span>`);
  const choices = themeNames().map(
    (name, index) =>
      `<label><input type="radio" name="theme" value="${name}"${index === 0 ? " checked" : ""}><code class="fl-inline fl-theme-${name}">${dots.join("")}</code>${name}</label>`,
  );
  const samples = new Marked(fenceline({ controls: true, strict: true })).parse(THEME_SAMPLES, { async: false });
  return `<form id="theme-choices" autocomplete="off"><div role="radiogroup" aria-label="Theme">${choices.join("")}</div></form>
<div id="theme-samples">${samples}<div id="theme-import" aria-live="polite"></div></div>`;
}
