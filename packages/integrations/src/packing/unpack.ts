// A page's script holds its blocks a second time, for visits without a page load. Docusaurus's own holds only the
// code, so ours holds the HTML in a short spelling that is little more than that. This is no highlighter: the
// spelling leaves out markup only where the guesses below are right, and so the HTML comes back exactly.
import { withSizes } from "./sizes.ts";

const token = (kind: string, text: string): string => `<span class="token ${kind}">${text}</span>`;

const button = (name: string, label: string): string =>
  `<button class="${name}" type="button" aria-label="${label}" title="${label}"></button>`;
const BUTTONS = `<span class="fl-overlays">${button("fl-button fl-wrap-button", "Wrap lines")}<span class="fl-status" role="status" translate="yes"></span>${button("fl-copy", "Copy code")}</span>`;
const pre = (classes: string): string =>
  `<pre class="fenceline language-$ fl-controls fl-wrappable${classes}" tabindex="0" translate="no" role="figure" aria-label="`;
const frame = (look: string): string =>
  `<figure class="fl-frame fl-frame-${look} fl-buttons-1"><figcaption class="fl-title">$</figcaption> ${BUTTONS}`;

const DIFF_SIDES = [
  ["inserted", "+"],
  ["deleted", "-"],
];
const diffLine = (side: string, sign: string): string =>
  `</span><span class="fl-line ${side}"><span class="token ${side}-sign ${side}"><span class="fl-prefix">${token(`prefix ${side}`, sign)}`;

/** Common tokens that hold only text, and those that hold others. */
const LEAVES =
  "keyword,string,comment,function,operator,punctuation,number,boolean,property,class-name,variable,builtin,line," +
  "literal-property property,parameter,constant,attr-name,selector,parameter variable,key atrule,plain-text," +
  "template-punctuation string,interpolation-punctuation punctuation,function-variable function,regex-delimiter," +
  "string-property property,prefix unchanged,regex-flags,delimiter punctuation,type class-name,at operator,tag";
const PARENTS = "tag,attr-value,template-string,interpolation,parameter,class-name,regex,decorator,unchanged,line";

/** `<00a<` is the first of these, with `a` for each `$`. Of two that begin alike, the longer comes first. */
export const TEMPLATES = [
  `${pre(" fl-buttons-1")}$">${BUTTONS}`,
  pre(""),
  frame("code"),
  frame("terminal"),
  `<span class="token attr-value">${token("punctuation attr-equals", "=")}${token("punctuation", '"')}$${token("punctuation", '"')}</span>`,
  `<span class="token tag"><span class="token tag">${token("punctuation", "&lt;/")}$</span>${token("punctuation", ">")}</span>`,
  `<span class="token tag"><span class="token tag">${token("punctuation", "&lt;")}$</span>`,
  ...LEAVES.split(",").map((kind) => token(kind, "$")),
  // For text that would else be guessed at.
  "$",
];

/** `<A` is the first of these. */
export const PIECES = [
  ...PARENTS.split(",").map((kind) => `<span class="token ${kind}">`),
  ...DIFF_SIDES.map(([side, sign]) => diffLine(side, sign)),
  '<span class="fl-prefix">',
  BUTTONS,
  '<code><span class="fl-line">',
  '<code data-rows><span class="fl-line">',
  '<span class="fl-line">',
  "</span></code></pre></figure>",
  "</span></code></pre>",
  "</span>",
  "<",
];
export const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
export const LINE_BREAK = '\n</span><span class="fl-line">';
export const TAG = /<[a-z/][^<>]*>/;

const KEYWORDS =
  "as|async|await|class|const|default|else|export|extends|for|from|function|if|import|interface|let|new|null|return|this|type|var";

/** What text without markup is taken for. Most fences are JavaScript or JSON. No pattern looks behind. */
const GUESSES: [kind: string, pattern: RegExp][] = [
  ["comment", /\/\/[^<\n]*/],
  ["property", /"[^"<\n]*"(?=:)/],
  ["string", /"[^"<\n]*"|'[^'<\n]*'/],
  ["keyword", new RegExp(`(?:${KEYWORDS})\\b(?!:)`)],
  ["boolean", /(?:true|false)\b/],
  ["number", /\d+\b/],
  ["function", /\w+(?=\()/],
  ["literal-property property", /\w+(?=:)/],
  ["", /\w+|&\w+;/],
  ["punctuation", /[(){}[\];,.]/],
  ["operator", /[=+*!?|>]+(?= )|:/],
];

const guesses = GUESSES.map(([, { source }]) => `(${source})`).join("|");
/** One unit of the spelling. */
export const UNIT = new RegExp(`<(\\d\\d)([^<]*)<|<([A-Z])|${TAG.source}|\\n|${guesses}`, "g");

/** The HTML of one match of `UNIT`. */
export function expand([whole, number, text, letter, ...guessed]: readonly string[]): string {
  if (number) return TEMPLATES[Number(number)].split("$").join(text);
  if (letter) return PIECES[LETTERS.indexOf(letter)];
  const [kind] = GUESSES.find((_, index) => guessed[index]) ?? [];
  if (kind) return token(kind, whole);
  return whole === "\n" ? LINE_BREAK : whole;
}

export const unpack = (packed: string): string => withSizes(packed.replace(UNIT, (...match) => expand(match)));
