import { coloursOf, SIDES, themeNames } from "./theme-files.ts";

/** CSS cannot say "the first sibling that is shown", so each place in a group is spelled out. */
const TABS_FOLLOWED = 5;

function ruleFor(name: string, side: string): string {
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

/** The text of themes/all.css, which has the colours of the other theme files under classes. */
export function deriveAllCss(): string {
  const rules = ["default", ...themeNames].flatMap((name) => SIDES.map((side) => ruleFor(name, side)));
  return `/* Every theme, by class. A block's frame and its group's tabs take the block's theme. */

${rules.join("\n")}`;
}
