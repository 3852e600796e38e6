// Blocks that put every colour of text on every background.
import { createRenderer, parseFence, renderCodeBlock } from "fenceline";

export const TOKEN_TYPES =
  "comment punctuation keyword string constant function class-name property tag inserted deleted".split(" ");
export const LINE_STATES = ["highlight", "ins", "del", "warning", "error"];

const language = { id: "swatch", grammar: Object.fromEntries(TOKEN_TYPES.map((type) => [type, new RegExp(type)])) };
const { renderCodeBlock: render } = createRenderer({ languages: [language] });

const CODES = [30, 90].flatMap((first) => Array.from({ length: 8 }, (_, index) => first + index));
const sgr = (...codes) => `\x1b[${codes.join(";")}mx\x1b[0m`;
const ansiRow = (...codes) => [39, ...CODES].map((code) => sgr(code, ...codes)).join(" ");

/** Six copies of a line: one plain, and one in each state. */
function inEveryState(line, options, step = 1) {
  const rows = (index) => Array.from({ length: step }, (_, row) => (index + 1) * step + row + 1);
  const states = Object.fromEntries(LINE_STATES.map((state, index) => [state, rows(index)]));
  return { code: new Array(6).fill(line).join("\n"), lineNumbers: true, ...states, ...options };
}

const words = `plain ${TOKEN_TYPES.join(" ")}`;
const markings = [[], ...["", "fl-ins", "fl-del"].map((look) => [{ pattern: /.+/g, class: `fl-mark ${look}` }])];
// One long word, made of tokens of every type, differs between the two lines.
const patchLine = (sign, tail) => `${sign}${"keep ".repeat(30)}${["plain", ...TOKEN_TYPES].join(tail)}`;
const patch = `${patchLine("-", "1")}\n${patchLine("+", "2")}`;

export const ansiFills = renderCodeBlock({
  language: "ansi",
  code: [ansiRow(2), ansiRow(7), ...CODES.map((code) => ansiRow(code + 10))].join("\n"),
});

export const swatches = markings.map((marks) => render(inEveryState(words, { language: "swatch", marks }))).join("");

export const blocks = [
  swatches,
  ...markings.flatMap((marks) => [
    renderCodeBlock(inEveryState(ansiRow(), { language: "ansi", marks })),
    renderCodeBlock(
      inEveryState("ls\nout", { language: "bash", prompt: true, outputLines: "2,4,6,8,10,12", marks }, 2),
    ),
    renderCodeBlock(inEveryState("$ ls\nout", { language: "console", marks }, 2)),
    render({ language: "diff-swatch", code: patch, marks }),
  ]),
  renderCodeBlock({
    language: "js",
    code: "f([{ a }])\nb\nc\nd\ne\nf",
    title: "Title",
    rainbowBrackets: true,
    collapse: "4-6",
    annotations: ["info", "warning", "error"].map((type) => ({ line: 1, type, message: type })),
  }),
  renderCodeBlock({ ...parseFence('js {"One":1} ins={"Two":2} del={"Three":3}'), code: "a\nb\nc" }),
].join("");
