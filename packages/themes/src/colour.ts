/** Red, green and blue from 0 to 255. */
type Rgb = [red: number, green: number, blue: number];

/** WCAG's level AA for text, and a little more, as channels are rounded. */
const AA = 4.55;
const SEARCH_STEPS = 12;

/** VS Code takes no other form of colour, and nothing else may reach our CSS. */
export function isHexColour(value: unknown): value is string {
  return typeof value === "string" && /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value);
}

function channelsOf(hex: string): number[] {
  const digits = hex.length <= "#rgba".length ? hex.slice(1).replace(/./g, "$&$&") : hex.slice(1);
  return (digits.match(/../g) as string[]).map((pair) => Number.parseInt(pair, 16));
}

function hexOf(channels: number[]): string {
  return `#${channels.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;
}

/** In lower case and full length, without an alpha that changes nothing. */
export function normalise(hex: string): string {
  return hexOf(channelsOf(hex)).replace(/(?<=^.{7})ff$/, "");
}

/** What a colour that may be translucent looks like on an opaque one. */
export function over(top: string, bottom: string): string {
  const [red, green, blue, alpha = 255] = channelsOf(top);
  const below = channelsOf(bottom);
  return hexOf([red, green, blue].map((value, index) => below[index] + ((value - below[index]) * alpha) / 255));
}

function luminance(hex: string): number {
  const [red, green, blue] = channelsOf(hex)
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function contrast(first: string, second: string): number {
  const [darker, lighter] = [luminance(first), luminance(second)].sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

export function isDark(background: string): boolean {
  return contrast("#ffffff", background) > contrast("#000000", background);
}

/** The same hue and saturation, as HSL counts them, at a lightness from 0 to 1. */
function atLightness(rgb: Rgb, lightness: number): string {
  const present = lightnessOf(rgb);
  const room = (level: number): number => Math.min(level, 1 - level);
  const scale = room(present) > 0 ? room(lightness) / room(present) : 0;
  return hexOf(rgb.map((value) => 255 * lightness + (value - 255 * present) * scale));
}

function lightnessOf(rgb: Rgb): number {
  return (Math.min(...rgb) + Math.max(...rgb)) / 510;
}

/** The colour itself if it is readable on the background; else the nearest lighter or darker one that is. */
export function raiseToAa(colour: string, background: string): string {
  const seen = over(colour, background);
  if (contrast(seen, background) >= AA) return colour;
  const rgb = channelsOf(seen) as Rgb;
  let weak = lightnessOf(rgb);
  let strong = isDark(background) ? 1 : 0;
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const middle = (weak + strong) / 2;
    if (contrast(atLightness(rgb, middle), background) >= AA) strong = middle;
    else weak = middle;
  }
  return atLightness(rgb, strong);
}
