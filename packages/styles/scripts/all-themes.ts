import { coloursOf, SIDES, themeNames } from "./theme-files.ts";

/** CSS cannot say "the first sibling that is shown", so each place in a group is spelled out. */
const TABS_FOLLOWED = 5;

/** A rule for the elements that a selector matches, and for the frame and the tabs of a block among them. */
export function withFrameAndTabs(selector: string, declarations: string): string {
  const shownBlock = Array.from(
    { length: TABS_FOLLOWED },
    (_, hidden) => `${"+ [hidden] ".repeat(hidden)}+ ${hidden < TABS_FOLLOWED - 1 ? ":not([hidden])" : "*"} > &`,
  );
  return `${selector} {
  &, :where(.fl-frame):has(> &), :where(.fl-tabs:has(${shownBlock.join(", ")})) {
${declarations}  }
}
`;
}

function ruleFor(name: string, side: string): string {
  const colours =
    name === "default"
      ? Object.keys(coloursOf(themeNames[0], side)).map((property) => [property, "initial"])
      : Object.entries(coloursOf(name, side));
  // The class for one side outranks the class for both, wherever the two themes stand in the file.
  const anySide = ["default", ...themeNames].map((other) => `.fl-theme-${other}-${side}`).join(", ");
  return withFrameAndTabs(
    `.fl-theme-${name}-${side}, .fl-theme-${name}:where(:not(${anySide}))`,
    colours.map(([property, value]) => `    ${property}: ${value};\n`).join(""),
  );
}

/** The text of themes/all.css, which has the colours of the other theme files under classes. */
export function deriveAllCss(): string {
  const rules = ["default", ...themeNames].flatMap((name) => SIDES.map((side) => ruleFor(name, side)));
  return `/* Every theme, by class. A block's frame and its group's tabs take the block's theme. */

${rules.join("\n")}`;
}
