// Reads the theme files, and derives all.css from them.
import { readdirSync, readFileSync } from "node:fs";

export const SOURCE = new URL("../src/", import.meta.url);
export const SIDES = ["light", "dark"];

export const readStyle = (path) => readFileSync(new URL(path, SOURCE), "utf8");

export const themeNames = readdirSync(new URL("themes/", SOURCE))
  .flatMap((file) => /^(.+)-light\.css$/.exec(file)?.[1] ?? [])
  .sort();

/** The properties that one side of a theme sets. */
export function coloursOf(name, side) {
  const declarations = readStyle(`themes/${name}-${side}.css`).matchAll(/(--[\w-]+): (.+);/g);
  return Object.fromEntries([...declarations].map(([, property, value]) => [property, value]));
}

/** CSS cannot say "the first sibling that is shown", so each place in a group is spelled out. */
const TABS_FOLLOWED = 5;

function ruleFor(name, side) {
  const colours =
    name === "default"
      ? Object.keys(coloursOf(themeNames[0], side)).map((property) => [property, "initial"])
      : Object.entries(coloursOf(name, side));
  const shownBlock = Array.from(
    { length: TABS_FOLLOWED },
    (_, hidden) => `${"+ [hidden] ".repeat(hidden)}+ ${hidden < TABS_FOLLOWED - 1 ? ":not([hidden])" : "*"} > &`,
  );
  // The class for one side outranks the class for both, wherever the two themes stand in the file.
  const anySide = ["default", ...themeNames].map((other) => `.fl-theme-${other}-${side}`).join(", ");
  return `.fl-theme-${name}-${side}, .fl-theme-${name}:where(:not(${anySide})) {
  &, :where(.fl-frame):has(> &), :where(.fl-tabs:has(${shownBlock.join(", ")})) {
${colours.map(([property, value]) => `    ${property}: ${value};\n`).join("")}  }
}
`;
}

export function deriveAllCss() {
  const rules = ["default", ...themeNames].flatMap((name) => SIDES.map((side) => ruleFor(name, side)));
  return `/* biome-ignore-all format: derived from the other files by \`npx vitest run themes.test --update\` */
/* Every theme, by class. A block's frame and its group's tabs take the block's theme. */

${rules.join("\n")}`;
}
