import type { Palette, Side } from "./resolve.ts";

export const SIDES: Side[] = ["light", "dark"];

type Declaration = [property: string, value: string | undefined];

function onSide(side: Side, colours: Palette["groups"]): Declaration[] {
  return [...colours].map(([name, value]) => [`--fl-${side}-${name}`, value]);
}

/** Those that the theme sets. */
function fontsOf({ fonts }: Palette): Palette["fonts"] {
  return new Map([...fonts].filter(([, value]) => value));
}

function finerOf(palette: Palette, sides: Side[]): Declaration[] {
  const fonts = fontsOf(palette);
  const styles =
    sides.length > 1
      ? [...fonts].map(([name, value]): Declaration => [`--fl-${name}`, value])
      : onSide(sides[0], fonts);
  return [...sides.flatMap((side) => onSide(side, palette.finer)), ...styles];
}

/** A switch is empty while its side is shown, and else invalid, as is every value that holds it. */
function switchesFor(shown: Side): string {
  return SIDES.map((side) => `--_on-${side}: ${side === shown ? "var(--_nothing,)" : "initial"};`).join(" ");
}

/** `light-dark()` takes only colours, so these rules choose between the sides' font styles and weights. */
export function fontChoiceCss(palettes: Palette[]): string {
  const choices = palettes.flatMap((palette) =>
    [...fontsOf(palette).keys()].flatMap((name): Declaration[] => [
      [`--_${palette.side}-${name}`, `var(--_on-${palette.side}) var(--fl-${palette.side}-${name})`],
      [`--_${name}`, `var(--_light-${name}, var(--_dark-${name}))`],
    ]),
  );
  if (choices.length === 0) return "";
  // On the children, so that a style query can ask the block itself. It also sees a `--fl-scheme` that a page has set.
  // Each is more specific than the last, so none wins by its order.
  const queries = SIDES.map(
    (side) => `@container style(--fl-scheme: ${side}) { :is(.fenceline, .fl-inline) > * { ${switchesFor(side)} } }\n`,
  );
  return `
:where(.fenceline, .fl-inline) > * {
  --_on-light: var(--_if-dark);
  --_on-dark: var(--_if-light);
${textOf(choices)}}
${queries.join("")}@media print { :is(.fenceline, .fl-inline)[class] > * { ${switchesFor("light")} } }
`;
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
${sides.length > 1 ? "" : fontChoiceCss([palette])}`;
}

/** A theme with one side is shown whatever the reader's scheme. */
export function soleCss(palette: Palette): string {
  return `${pageCss(palette, SIDES)}
:where(.fenceline, .fl-frame, .fl-tabs, .fl-inline) {
  --fl-scheme: ${palette.side};
}
`;
}
