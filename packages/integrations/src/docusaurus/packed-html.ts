// A page's script holds its blocks a second time, for visits without a page load. Docusaurus's own holds only the
// code, so ours holds the HTML in a short spelling that is little more than that. Any string comes back exactly.

/** `<Aconst<` is a token of the first of these kinds. */
const KINDS = (
  "keyword,string,comment,function,operator,punctuation,number,property,class-name,literal-property property," +
  "parameter,variable,builtin,boolean,constant,attr-name,tag,selector,parameter variable,key atrule,plain-text," +
  "template-punctuation string,interpolation-punctuation punctuation,function-variable function,punctuation attr-equals"
).split(",");
const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXY";
/** `<Za.b<` is text to be taken as it stands. */
const VERBATIM = "Z";

/** `<0` is the first of these. Of two that begin alike, the longer comes first. */
const PIECES = [
  '<span class="fl-overlays"><span class="fl-status" role="status" translate="yes"></span>',
  '<button class="fl-copy" type="button" aria-label="Copy code" title="Copy code"></button>',
  '<button class="fl-wrap-button" type="button" aria-label="Wrap lines" title="Wrap lines"></button>',
  '<figure class="fl-frame fl-frame-code"><figcaption class="fl-title">',
  '<span class="token tag"><span class="token tag"><span class="token punctuation">',
  '</span><code><span class="fl-line">',
  "</span></code></pre>",
  "</span>",
];
/** A `<` that begins no tag. */
const LESS_THAN = "<9";

const token = (kind: string, text: string): string => `<span class="token ${kind}">${text}</span>`;

/** Characters that stand for their usual markup. */
const IMPLIED = new Map([
  ...Array.from("(){}[];,.:", (sign) => [sign, token("punctuation", sign)] as const),
  ["=", token("operator", "=")],
  ["\n", '\n</span><span class="fl-line">'],
]);
const SIGN = /[(){}[\];,.:=\n]/;
const TAG = /<[a-z/][^<>]*>/;

const PACKED = new RegExp(`<([A-Z])([^<]*)<|<(\\d)|${TAG.source}|${SIGN.source}`, "g");

export function unpack(packed: string): string {
  return packed.replace(PACKED, (whole, letter?: string, text = "", digit?: string) => {
    if (letter) return letter === VERBATIM ? text : token(KINDS[LETTERS.indexOf(letter)], text);
    return digit ? (PIECES[Number(digit)] ?? "<") : (IMPLIED.get(whole) ?? whole);
  });
}

export function pack(html: string): string {
  const lineBreak = IMPLIED.get("\n");
  const spellings = new Map([
    ...Array.from(IMPLIED, ([sign, markup]) => [markup, sign] as const),
    ...PIECES.map((piece, index) => [piece, `<${index}`] as const),
    ["<", LESS_THAN],
  ]);
  const leaf = token(`(${KINDS.join("|")})`, "([^<]*)");
  const parts = new RegExp(
    [lineBreak, ...PIECES, leaf, TAG.source, "<", `([^<]+?)(?=${lineBreak}|<|$)`].join("|"),
    "g",
  );
  return html.replace(parts, (whole, kind?: string, inside?: string, text?: string) => {
    if (text) return SIGN.test(text) ? `<${VERBATIM}${text}<` : text;
    return spellings.get(whole) ?? (kind ? `<${LETTERS[KINDS.indexOf(kind)]}${inside}<` : whole);
  });
}
