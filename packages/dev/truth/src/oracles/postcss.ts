import { createRequire } from "node:module";
import postcss, { Input } from "postcss";
import scss from "postcss-scss";
import type { Label, Oracle } from "../oracle.ts";

type Token = [type: string, text: string];
type Tokenize = (input: Input) => { nextToken(): Token; endOfFile(): boolean };

const require = createRequire(import.meta.url);
const TOKENIZERS: Record<string, Tokenize> = {
  css: require("postcss/lib/tokenize"),
  scss: require("postcss-scss/lib/scss-tokenize"),
};
/** PostCSS keeps some `( … )` and all `#{ … }` as one token, though strings may stand in them. */
const QUOTED = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;
const BEFORE_STATEMENT = /^$|[\s;{}]$|\*\/$/;

function labelsOf(text: string, language: string): Label[] {
  const labels: Label[] = [];
  const tokenizer = TOKENIZERS[language](new Input(text, { map: { prev: false } }));
  let start = text.startsWith("\ufeff") ? 1 : 0;
  for (let previous = ""; !tokenizer.endOfFile(); ) {
    const [type, token] = tokenizer.nextToken();
    const end = start + token.length;
    if (type === "string" || type === "comment") labels.push({ start, end, role: type });
    else if (/^@[\w-]+$/.test(token) && BEFORE_STATEMENT.test(previous)) labels.push({ start, end, role: "keyword" });
    else if (type === "brackets" || token.includes("#{")) {
      for (const { 0: quoted, index } of token.matchAll(QUOTED)) {
        labels.push({ start: start + index, end: start + index + quoted.length, role: "string" });
      }
    }
    start = end;
    previous = token;
  }
  return labels;
}

export default {
  parser: "postcss",
  files: { css: /(?<!\.min)\.css$/, scss: /\.scss$/ },
  label(text, language) {
    try {
      (language === "scss" ? scss : postcss).parse(text, { map: { prev: false } });
    } catch {
      return undefined;
    }
    return labelsOf(text, language);
  },
} satisfies Oracle;
