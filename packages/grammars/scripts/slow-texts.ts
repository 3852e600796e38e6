// Texts that are likely to be slow in a language: repeated units and unclosed openers.
import { RegExpParser } from "@eslint-community/regexpp";
import { createRealm, type Language } from "@fenceline/tokenizer";
import { attacks, loopsOf } from "./analysis/attacks.ts";
import { reachablePatterns } from "./hint-tables.ts";

export interface SlowText {
  /** Stands once, at the start. */
  opener: string;
  unit: string;
  /** Stands once, at the end: a pattern is only tried on text that holds the characters it needs. */
  ending: string;
}

const ALL_SIGNS = "\0 !#$%&*+,-./:;<=>?@\\^_|~)]}([{'\"`\n";

const COMMON_UNITS = [
  ..."a A 1 _ - . / \\ \" ' ` ( [ { < * # $ @ % = : | é".split(" "),
  ...[
    " ",
    "\t",
    "\n",
    "a ",
    "a\n",
    " \n",
    "a.",
    "a-",
    "a,",
    "a:",
    "a=",
    "a(",
    "a<",
    "a::",
    "<a ",
    "<a>",
    "[a ",
    "*a ",
    "_a ",
    "$( ",
    "${",
  ],
  ...[
    '\\"',
    "\\'",
    '"//" ',
    '"#" ',
    "/*",
    "/* a",
    "<!--",
    "{{",
    "{%",
    "<%",
    "<?",
    "{{a}}",
    "<<A\n",
    "```\n",
    '"""',
    "(*",
    "()",
    "a()",
    "#{",
  ],
];

export function commonTexts(): SlowText[] {
  return COMMON_UNITS.flatMap((unit) => [
    { opener: "", unit, ending: "" },
    { opener: "", unit, ending: ALL_SIGNS },
    // Hooks treat what follows an open tag in ways of their own.
    { opener: "<a>", unit, ending: ALL_SIGNS },
  ]);
}

/** Made from the loops of the language's own patterns. */
export function textsAimedAt({ id, components }: Language): SlowText[] {
  const own = createRealm(components).languages[id] ?? {};
  const texts = reachablePatterns({ own }).flatMap(({ pattern: { source, flags } }) =>
    attacks(loopsOf(new RegExpParser().parsePattern(source)), flags.replace("g", "")).flatMap(([opener, unit]) => [
      { opener, unit, ending: ALL_SIGNS },
      { opener: "", unit: opener + unit, ending: ALL_SIGNS },
    ]),
  );
  return [...new Map(texts.map((text) => [`${text.opener}\0${text.unit}`, text])).values()];
}

export function expand({ opener, unit, ending }: SlowText, length: number): string {
  return opener + unit.repeat(Math.floor((length - opener.length - ending.length) / unit.length)) + ending;
}
