// From a theme's rules to a value for each of our properties.
import { contrast, isDark, normalise, over, raiseToAa } from "./colour.ts";
import { KINDS } from "./kinds.ts";
import { createMatcher } from "./match-scopes.ts";
import type { Theme } from "./read-theme.ts";

export type Side = "light" | "dark";

/** Values by the name that follows `--fl-`. Without a value, a property keeps the stylesheet's default. */
export interface Palette {
  side: Side;
  groups: Map<string, string | undefined>;
  finer: Map<string, string | undefined>;
  /** `keyword-style` and the like. */
  fonts: Map<string, string | undefined>;
}

/** VS Code's own, for a theme that names none. */
const DEFAULTS = {
  light: { background: "#ffffff", foreground: "#333333" },
  dark: { background: "#1e1e1e", foreground: "#bbbbbb" },
};

/** For what is ours to draw: the editor's colours that mean the same, the best first. */
const STATES: Record<string, string[]> = {
  accent: ["textLink.foreground", "terminal.ansiBlue", "editorInfo.foreground"],
  inserted: ["terminal.ansiGreen", "gitDecoration.addedResourceForeground"],
  deleted: ["terminal.ansiRed", "editorError.foreground"],
  warning: ["terminal.ansiYellow", "editorWarning.foreground"],
  "ansi-blue": ["terminal.ansiBlue"],
  "ansi-magenta": ["terminal.ansiMagenta"],
  "ansi-cyan": ["terminal.ansiCyan"],
};

function sideNamed(type = ""): Side | undefined {
  if (/light|^vs$/i.test(type)) return "light";
  return /dark|black|^hc$/i.test(type) ? "dark" : undefined;
}

/** The side on whose background most of the colours are more readable. */
function sideThatSuits(inks: string[]): Side {
  const contrastOn = (side: Side, ink: string): number =>
    contrast(over(ink, DEFAULTS[side].background), DEFAULTS[side].background);
  const forLight = inks.filter((ink) => contrastOn("light", ink) > contrastOn("dark", ink));
  return forLight.length > inks.length / 2 ? "light" : "dark";
}

export function resolvePalette({ type, colours, rules }: Theme, raiseContrast: boolean): Palette {
  const unscoped = rules.filter(({ scope }) => !scope).map(({ settings }) => settings);
  const given = (key: "background" | "foreground"): string | undefined =>
    colours.get(`editor.${key}`) ?? unscoped.findLast((settings) => settings[key])?.[key];

  const inks = [given("foreground") ?? rules.flatMap(({ settings }) => settings.foreground ?? [])].flat();
  const declared = sideNamed(type) ?? sideThatSuits(inks);
  // A block needs an opaque background: its gutter covers the code that scrolls beneath it.
  const background = over(given("background") ?? DEFAULTS[declared].background, DEFAULTS[declared].background);
  const side = isDark(background) ? "dark" : "light";
  const foreground = normalise(given("foreground") ?? DEFAULTS[side].foreground);
  const adjust = (colour: string): string => (raiseContrast ? raiseToAa(colour, background) : colour);

  const palette: Palette = { side, groups: new Map(), finer: new Map(), fonts: new Map() };
  palette.groups.set("background", background).set("foreground", adjust(foreground));
  const lookOf = createMatcher(rules, foreground);
  const looks = KINDS.map((kind) => ({ ...kind, ...lookOf(kind.scopes) }));
  const [hasItalic, hasBold] = [looks.some(({ italic }) => italic), looks.some(({ bold }) => bold)];
  for (const { name, group, selector, colour, italic, bold } of looks) {
    (group ? palette.finer : palette.groups).set(name, adjust(colour));
    if (!selector) continue;
    // `normal` is spelled out, or a token would inherit the style of one around it.
    palette.fonts.set(`${name}-style`, italic ? "italic" : hasItalic ? "normal" : undefined);
    palette.fonts.set(`${name}-weight`, bold ? "bold" : hasBold ? "normal" : undefined);
  }
  for (const [name, keys] of Object.entries(STATES)) {
    const found = keys.map((key) => colours.get(key)).find(Boolean);
    // These are drawn as text here, as they may not be in the editor.
    palette.groups.set(name, found && over(raiseToAa(found, background), background));
  }
  return palette;
}
