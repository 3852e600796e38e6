import type { Palette, Side } from "./resolve.ts";

export const SIDES: Side[] = ["light", "dark"];

type Declaration = [property: string, value: string | undefined];

function onSide(side: Side, colours: Palette["groups"]): Declaration[] {
  return [...colours].map(([name, value]) => [`--fl-${side}-${name}`, value]);
}

function finerOf({ finer, fonts }: Palette, sides: Side[]): Declaration[] {
  const styles = [...fonts].map(([name, value]): Declaration => [`--fl-${name}`, value]);
  return [...sides.flatMap((side) => onSide(side, finer)), ...styles.filter(([, value]) => value)];
}

export function declarationsOf(palette: Palette, sides: Side[]): Declaration[] {
  return [...sides.flatMap((side) => onSide(side, palette.groups)), ...finerOf(palette, sides)];
}

export function textOf(declarations: Declaration[]): string {
  return [...new Map(declarations)].map(([property, value]) => `  ${property}: ${value ?? "initial"};\n`).join("");
}

/** The page's theme on the given sides. */
export function pageCss(palette: Palette, sides: Side[]): string {
  const unset = finerOf(palette, sides).map(([property]): Declaration => [property, undefined]);
  return `:where(:root, :host) {
${textOf(declarationsOf(palette, sides))}}

/* A block with a theme of its own must not keep this one's finer colours. */
:where([class*="fl-theme-"]:not(:root)) {
${textOf(unset)}}
`;
}

/** A theme with one side is shown whatever the reader's scheme. */
export function soleCss(palette: Palette): string {
  return `${pageCss(palette, SIDES)}
:where(.fenceline, .fl-frame, .fl-tabs, .fl-inline) {
  --fl-scheme: ${palette.side};
}
`;
}
