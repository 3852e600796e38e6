/** Colours are numbers of the sixteen-colour palette. */
export interface TextStyle {
  foreground?: number;
  background?: number;
  effects: Set<string>;
}

const COLOURS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const BRIGHT = 8;
/** By their codes. Twenty more turns each off, except that 22 ends both bold and dim. */
const EFFECTS: Record<number, string> = { 1: "bold", 2: "dim", 3: "italic", 4: "underline", 7: "inverse", 9: "strike" };

/** Applies the parameters of one "select graphic rendition" sequence. */
export function applySgr(style: TextStyle, parameters: string): void {
  const queue = parameters.split(";").reverse();
  while (queue.length > 0) {
    // Arguments follow their code after colons, or else as further parameters.
    const [code, ...inline] = (queue.pop() as string).split(":").map(Number);
    const layer = (code >= 40 && code < 50) || code >= 100 ? "background" : "foreground";
    if (code === 0) Object.assign(style, { foreground: undefined, background: undefined, effects: new Set() });
    else if (code === 4 && inline[0] === 0) style.effects.delete("underline");
    else if (EFFECTS[code]) style.effects.add(EFFECTS[code]);
    else if (code > 21 && code < 30) {
      style.effects.delete(EFFECTS[code - 20]);
      if (code === 22) style.effects.delete("bold");
    } else if (code === 38 || code === 48 || code === 58) {
      const mode = inline[0] ?? Number(queue.pop());
      const count = mode === 2 ? 3 : 1;
      const values = inline.length > 0 ? inline.slice(-count) : queue.splice(-count).reverse().map(Number);
      // 58 colours the underline, which we leave as it is.
      if (code !== 58 && values.length === count) style[layer] = mode === 2 ? nearest(values) : fromIndexed(values[0]);
    } else if (code === 39 || code === 49) style[layer] = undefined;
    else if (/^(?:[349]|10)[0-7]$/.test(String(code))) style[layer] = (code % 10) + (code >= 90 ? BRIGHT : 0);
  }
}

function fromIndexed(index: number): number {
  if (index < 16) return index;
  if (index >= 232) return nearest(new Array(3).fill(8 + 10 * (index - 232)));
  const levels = [36, 6, 1].map((size) => Math.floor((index - 16) / size) % 6);
  return nearest(levels.map((level) => level && 55 + 40 * level));
}

/** Greys go by lightness and colours by hue: the palette's own values belong to the theme. */
function nearest(rgb: number[]): number {
  const max = Math.max(...rgb);
  const min = Math.min(...rgb);
  if (max - min < 40) return max < 64 ? 0 : max < 160 ? BRIGHT : max < 224 ? 7 : 7 + BRIGHT;
  const hue = rgb.reduce((bits, channel, index) => bits | (channel > (max + min) / 2 ? 1 << index : 0), 0);
  return hue + (max > 224 ? BRIGHT : 0);
}

export function classesOf({ foreground, background, effects }: TextStyle): string {
  const name = (colour: number): string => (colour >= BRIGHT ? "bright-" : "") + COLOURS[colour % BRIGHT];
  const [front, back] = effects.has("inverse") ? [background, foreground] : [foreground, background];
  const classes = [...effects];
  if (back !== undefined) classes.unshift("bg", `bg-${name(back)}`);
  if (front !== undefined) classes.unshift(name(front));
  return classes.map((part) => `fl-ansi-${part}`).join(" ");
}
