import { borrowedReader } from "./borrowed-keys.ts";
import { looksLikeFileName } from "./file-name.ts";
import { isFenceOption, SYNONYMS } from "./keys.ts";
import { Scanner, type Value } from "./scanner.ts";

/** One thing that an info string says: a key, a value, or both. */
export interface Item {
  key?: string;
  value?: Value;
  /** The `2-3` of `/text/2-3`. */
  occurrences?: string;
  /** The `a` of `{1}#a`. */
  id?: string;
  /** As typed, for warnings. */
  source: string;
  /** A quote or bracket was never closed, and took the rest of the string. */
  unclosed?: boolean;
}

/** An info string as we or Expressive Code read it, or the attributes between a pair of braces. */
export type Syntax = "info" | "expressive-code" | "attributes";

/** After any other key, a slash begins a path. */
const TAKES_SLASHES = /^(?:mark|highlight|ins|add|del|rem)$/;
const SPACED_EQUALS = /\s{0,9}=\s{0,9}(?=["'{/\d])/y;
/** Zola's `hl_lines=1 3-4` has spaces, and ends at a comma before the next key. */
const BARE_LINES = /\d[\d-]*(?:[ ,]\d[\d-]*(?![^\s,]))*(?![^\s,])/y;
/** Gatsby's file names have braces, as in `js:title={Product.name}.js`, where lines or options have none of this form. */
const ROUTE_PART = /\{[a-z][\w.()]{0,200}\}/iy;
const WHOLE_WORD = /[^\s{,:="']{1,260}(?![^\s{,:])/y;

/** Reads an info string from left to right. No part of it is searched out of its context. */
export class Lexer {
  private readonly scanner: Scanner;
  private readonly syntax: Syntax;

  constructor(text: string, syntax: Syntax = "info") {
    this.scanner = new Scanner(text);
    this.syntax = syntax;
  }

  /** The first word, unless the string begins with an option. */
  language(): string {
    const { scanner } = this;
    scanner.take(/\s*/y);
    if (scanner.peek(/["'/]|[\w-]{1,79}=/y)) return this.fileName();
    // Eleventy's `js/0,2-3` has commas of its own; elsewhere one ends the name, as in `rust,ignore`.
    return scanner.take(/[^\s/"']+\/[\d,/-]+(?=\s|$)/y) || this.fileName() || scanner.word(/[\s{[:,]/);
  }

  next(): Item | undefined {
    const { scanner } = this;
    scanner.take(/[\s,]*/y);
    const start = scanner.position;
    if (!scanner.char) return undefined;
    const item: Item = { source: "", key: this.fileName() || this.key() };

    if (item.key === undefined || (item.key === "showLineNumbers" && scanner.char === "{"))
      item.value = this.enclosed(true);
    else if (this.equals(item.key)) item.value = this.value(item.key);
    if (item.value?.form === "slashed" || item.value?.form === "quoted")
      item.occurrences = scanner.take(/\d[\d,-]*/y) || undefined;
    if (item.value) item.id = scanner.take(/#[\w-]+/y).slice(1) || undefined;
    item.source = scanner.text.slice(start, scanner.position);
    item.unclosed = scanner.unclosed;
    return item;
  }

  /** The entries of a braced value: `1,3`, `"A":1,3` or `key: value`, several to one pair of braces. */
  *entries(): Generator<{ label?: string; key?: string; text: string }> {
    const { scanner } = this;
    const quoted = (): string | undefined => (/["']/.test(scanner.char) ? this.enclosed(false).text : undefined);
    for (scanner.take(/[\s,]*/y); scanner.char; scanner.take(/[\s,]*/y)) {
      const label = quoted();
      const key = label === undefined ? scanner.take(/[a-z]\w{0,40}(?=\s*:)/iy) || undefined : undefined;
      scanner.take(/\s*:?\s*/y);
      yield { label, key, text: quoted() ?? scanner.take(/(?:[^,]|,(?!\s*(?:["']|[a-z]\w{0,40}\s*:)))*/iy).trim() };
    }
  }

  /** A path is one word, whatever brackets and slashes it has. */
  private fileName(): string {
    const { scanner } = this;
    const word = scanner.peek(WHOLE_WORD);
    if (!word || !looksLikeFileName(word)) return "";
    // `/a.b c/` and `[a.js (old)]` only begin like one.
    const opens =
      word[0] === "/"
        ? this.syntax === "expressive-code" || !word.includes("/", 1)
        : word.split("[").length > word.split("]").length;
    return opens ? "" : scanner.take(WHOLE_WORD);
  }

  private key(): string | undefined {
    const { scanner } = this;
    if (scanner.atOpener) return undefined;
    return scanner.char === ":" ? scanner.take(/:/y) + scanner.word(/[\s={[:]/) : scanner.word(/[\s={[,]/);
  }

  /** After an unknown key, what follows a space is an item of its own. */
  private equals(key: string): boolean {
    const maySpace = this.syntax !== "info" || isFenceOption(SYNONYMS.get(key) ?? key) || borrowedReader(key);
    return Boolean((maySpace && this.scanner.take(SPACED_EQUALS)) || this.scanner.take(/=/y));
  }

  private value(key: string): Value {
    const { scanner } = this;
    const { char } = scanner;
    if (/["'{]/.test(char) || (char === "/" && TAKES_SLASHES.test(key))) return this.enclosed(true);
    if (this.syntax === "attributes" || borrowedReader(key)) {
      const list = char === "[" && !scanner.peek(/\[[^\]]{0,260}\][^\s,]/y) && `[${scanner.enclosed(false).text}]`;
      return { form: "bare", text: list || scanner.take(BARE_LINES) || scanner.word(/[\s,]/) };
    }
    if (key[0] !== ":") return { form: "bare", text: scanner.word(/\s/) };
    let text = scanner.word(/[\s{:]/);
    while (scanner.peek(ROUTE_PART)) text += scanner.take(ROUTE_PART) + scanner.word(/[\s{:]/);
    return { form: "bare", text };
  }

  private enclosed(wholeItem: boolean): Value {
    const opener = this.scanner.char;
    const { form, text } = this.scanner.enclosed(wholeItem);
    if (form === "braced") return { form, text };
    // Nuxt's titles escape their closing brackets. Without that, a backslash is one of a path.
    if (form === "bracketed") return { form, text: text.includes("\\]") ? text.replace(/\\\\?(?=[[\]])/g, "") : text };
    const single = this.syntax === "expressive-code" ? text.replaceAll("\\\\", "\\") : text;
    return { form, text: single.replaceAll(`\\${opener}`, opener) };
  }
}
