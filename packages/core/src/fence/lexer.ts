/** A value, by how it was written: bare, or within quotes, slashes, braces or square brackets. */
export interface Value {
  form: "bare" | "quoted" | "slashed" | "braced" | "bracketed";
  text: string;
}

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

const FORMS: Record<string, [Value["form"], string]> = {
  '"': ["quoted", '"'],
  "'": ["quoted", "'"],
  "/": ["slashed", "/"],
  "{": ["braced", "}"],
  "[": ["bracketed", "]"],
};
/** After any other key, a slash begins a path. */
const TAKES_SLASHES = /^(?:mark|highlight|ins|add|del|rem)$/;

/** Reads an info string from left to right. No part of it is read twice, or searched out of its context. */
export class Lexer {
  private readonly text: string;
  private position = 0;
  private unclosed = false;

  constructor(text: string) {
    this.text = text;
  }

  /** The first word, unless the string begins with an option. */
  language(): string {
    this.take(/\s*/y);
    if (/^(?:["'/]|[\w-]+=)/.test(this.text.slice(this.position, this.position + 80))) return "";
    // Eleventy's `js/0,2-3` has commas of its own; elsewhere one ends the name, as in `rust,ignore`.
    return this.take(/[^\s/"']+\/[\d,/-]+(?=\s|$)/y) || this.word(/[\s{[:,]/);
  }

  next(): Item | undefined {
    this.take(/[\s,]*/y);
    const start = this.position;
    if (start >= this.text.length) return undefined;
    const item: Item = { source: "" };
    if (!Object.hasOwn(FORMS, this.text[start]))
      item.key = this.text[start] === ":" ? this.take(/:/y) + this.word(/[\s={[:]/) : this.word(/[\s={[,]/);

    if (item.key === undefined || (item.key === "showLineNumbers" && this.text[this.position] === "{"))
      item.value = this.enclosed();
    else if (this.take(/=/y)) {
      const opener = this.text[this.position];
      const encloses = /["'{]/.test(opener ?? "") || (opener === "/" && TAKES_SLASHES.test(item.key));
      item.value = encloses
        ? this.enclosed()
        : { form: "bare", text: this.word(item.key[0] === ":" ? /[\s{:]/ : /\s/) };
    }
    if (item.value?.form === "slashed" || item.value?.form === "quoted")
      item.occurrences = this.take(/\d[\d,-]*/y) || undefined;
    if (item.value) item.id = this.take(/#[\w-]+/y).slice(1) || undefined;
    item.source = this.text.slice(start, this.position);
    item.unclosed = this.unclosed;
    return item;
  }

  /** The entries of a braced value: `1,3`, `"A":1,3` or `key: value`, several to one pair of braces. */
  *entries(): Generator<{ label?: string; key?: string; text: string }> {
    for (this.take(/[\s,]*/y); this.position < this.text.length; this.take(/[\s,]*/y)) {
      const label = this.atQuote() ? this.enclosed().text : undefined;
      const key = label === undefined ? this.take(/[a-z]\w{0,40}(?=\s*:)/iy) || undefined : undefined;
      this.take(/\s*:?\s*/y);
      const text = this.atQuote()
        ? this.enclosed().text
        : this.take(/(?:[^,]|,(?!\s*(?:["']|[a-z]\w{0,40}\s*:)))*/iy).trim();
      yield { label, key, text };
    }
  }

  private atQuote(): boolean {
    return /["']/.test(this.text[this.position] ?? "");
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    const taken = pattern.exec(this.text)?.[0] ?? "";
    this.position += taken.length;
    return taken;
  }

  /** Up to a stop that is not within quotes. */
  private word(stop: RegExp): string {
    const start = this.position;
    while (this.position < this.text.length && !stop.test(this.text[this.position])) this.step();
    return this.text.slice(start, this.position);
  }

  /** Moves past one character, or one quoted text. A quote that nothing closes is an apostrophe. */
  private step(): void {
    const char = this.text[this.position++];
    if (char !== '"' && char !== "'") return;
    const end = this.closing(char);
    if (end >= 0) this.position = end + 1;
  }

  private closing(delimiter: string): number {
    for (let at = this.text.indexOf(delimiter, this.position); at >= 0; at = this.text.indexOf(delimiter, at + 1)) {
      // A backslash before what can only be the end is a backslash, as in "C:\".
      if (this.text[at - 1] !== "\\" || !this.text.includes(delimiter, at + 1)) return at;
    }
    return -1;
  }

  private enclosed(): Value {
    const opener = this.text[this.position++];
    const [form, closer] = FORMS[opener];
    const start = this.position;
    let end = -1;
    if (opener === closer) end = this.closing(closer);
    else {
      for (let depth = 1; end < 0 && this.position < this.text.length; ) {
        const char = this.text[this.position];
        depth += Number(char === opener) - Number(char === closer);
        if (depth === 0) end = this.position;
        else if (form === "bracketed" && char === "'") this.position++;
        else this.step();
      }
    }
    this.unclosed = end < 0;
    this.position = end < 0 ? this.text.length : end + 1;
    const text = this.text.slice(start, end < 0 ? undefined : end);
    return { form, text: opener === closer ? text.replaceAll(`\\${closer}`, closer) : text };
  }
}
