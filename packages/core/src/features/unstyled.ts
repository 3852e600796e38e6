import type { Feature } from "../block/block.ts";
import { type Element, element } from "../block/element.ts";
import type { LineState } from "../block/line.ts";

/** By a line's class; the first that it has counts. */
const SIGNS = Object.entries({
  deleted: "-",
  inserted: "+",
  "fl-error": "×",
  "fl-warning": "!",
  "fl-info": "•",
  highlighted: ">",
  focused: ">",
});
const NOTE_ICONS = Object.entries({ "fl-note-error": "✕", "fl-note-warning": "⚠", "fl-note-info": "ℹ" });

/**
 * Writes as text what only the stylesheet would show: signs, prompts, labels and notes. It stands between the lines,
 * never within one, and the stylesheet hides it, so the same HTML suits a page too.
 */
export function unstyled(): Feature {
  return {
    name: "unstyled",
    askedBy: ["unstyled"],
    finish(block) {
      if (!block.options.unstyled) return;
      const { markOnWrite } = block;
      let shown: LineState[] | undefined;
      let signed = false;
      // Not before, because plugins have yet to add their states and notes.
      block.markOnWrite = (line) => {
        markOnWrite?.(line);
        if (!shown) {
          shown = block.lines.shown();
          signed = shown.some(signOf);
        }
        spellOut(line, signed ? `${signOf(line) ?? " "} ` : "", line === shown.at(-1));
      };
    },
  };
}

function spellOut(line: LineState, sign: string, isLast: boolean): void {
  const { above, below } = line.more;
  const margin = " ".repeat(sign.length);
  const labels = above.map((label) => `${margin}[${textOf(label)}]\n`).join("");
  const notes = below.map((note) => noteText(note).replace(/^/gm, margin)).join("\n");
  const before = labels + sign + promptOf(line);
  if (before) above.push(asText(before));
  if (notes) below.push(asText(isLast ? `\n${notes}` : `${notes}\n`));
}

function signOf({ classes, text, prefixLength }: LineState): string | undefined {
  // A diff has its own.
  const typed = prefixLength > 0 ? text[0] : undefined;
  return SIGNS.find(([state, sign]) => sign !== typed && classes.includes(state))?.[1];
}

function promptOf({ attributes }: LineState): string {
  const prompt = attributes["data-prompt"] ?? attributes["data-under-prompt"]?.replace(/./gsu, " ");
  return prompt === undefined ? "" : `${prompt} `;
}

function noteText(note: Element): string {
  const classes = note.attributes.class.split(" ");
  const icon = NOTE_ICONS.find(([type]) => classes.includes(type))?.[1] ?? "^";
  const indent = (note.children[0] as Element | undefined)?.attributes["data-indent"] ?? "";
  return `${icon} ${textOf(note).replaceAll("\n", "\n  ")}`.replace(/^/gm, indent);
}

/** Of an element whose text is generated. The box of a plugin's note has a child for each paragraph. */
function textOf(node: Element | string): string {
  if (typeof node === "string") return node;
  const { attributes, children } = node;
  return attributes["data-text"] ?? children.map(textOf).join(attributes.class === "fl-box" ? "\n" : "");
}

function asText(text: string): Element {
  return element("span", { class: "fl-unstyled" }, text);
}
