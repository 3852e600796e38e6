/** A value, by how it was written: bare, or within quotes, slashes, braces or square brackets. */
export interface Value {
  form: "bare" | "quoted" | "slashed" | "braced" | "bracketed";
  text: string;
}

const FORMS: Record<string, [Value["form"], string]> = {
  '"': ["quoted", '"'],
  "'": ["quoted", "'"],
  "/": ["slashed", "/"],
  "{": ["braced", "}"],
  "[": ["bracketed", "]"],
};
/** What may follow a closing quote or slash: occurrences, a class, and then white space or the end. */
const END_OF_ITEM = /(?:\d[\d,-]{0,80})?(?:#[\w-]{1,80})?(?:\s|$)/y;
/** The next item may also follow at once, as in `title="a"{1}`, where the text holds no other quote. */
const NEXT_ITEM = /(?:\d[\d,-]{0,80})?(?:#[\w-]{1,80})?(?:,|\{\s?(?:\d|\w{1,40}:)|:?[a-z]\w{0,40}=["'{])/iy;

/** A place in an info string, and the ways to move past its words and enclosed values. */
export class Scanner {
  /** The last enclosed value was never closed, and took the rest of the string. */
  unclosed = false;
  position = 0;
  readonly text: string;
  /** Delimiters of which none in the rest of the string ends an item, so that the search is not made again. */
  private exhausted = "";

  constructor(text: string) {
    this.text = text;
  }

  get char(): string {
    return this.text[this.position] ?? "";
  }

  get atOpener(): boolean {
    return Object.hasOwn(FORMS, this.char);
  }

  /** What a sticky pattern matches here, without moving. */
  peek(pattern: RegExp, at = this.position): string | undefined {
    pattern.lastIndex = at;
    return pattern.exec(this.text)?.[0];
  }

  take(pattern: RegExp): string {
    const taken = this.peek(pattern) ?? "";
    this.position += taken.length;
    return taken;
  }

  /** Up to a stop that is not within quotes. */
  word(stop: RegExp): string {
    const start = this.position;
    while (this.char && !stop.test(this.char)) this.step();
    return this.text.slice(start, this.position);
  }

  /** The value that opens here. One that is a `wholeItem` may hold its own delimiter, as `"id="a""` does. */
  enclosed(wholeItem: boolean): Value {
    const opener = this.text[this.position++];
    const [form, closer] = FORMS[opener];
    const start = this.position;
    let end = opener === closer ? this.closing(closer, start) : this.balancing(opener, closer);
    if (opener === closer && wholeItem && end >= 0) end = this.endOfItem(closer, end);
    this.unclosed = end < 0;
    this.position = end < 0 ? this.text.length : end + 1;
    return { form, text: this.text.slice(start, end < 0 ? undefined : end) };
  }

  /** Moves past one character, or one quoted text. A quote that nothing closes is an apostrophe. */
  private step(): void {
    const char = this.text[this.position++];
    if (char !== '"' && char !== "'") return;
    const end = this.closing(char, this.position);
    if (end >= 0) this.position = end + 1;
  }

  private closing(delimiter: string, from: number): number {
    for (let at = this.text.indexOf(delimiter, from); at >= 0; at = this.text.indexOf(delimiter, at + 1)) {
      // A backslash before what can only be the end is a backslash, as in "C:\".
      if (this.text[at - 1] !== "\\" || !this.text.includes(delimiter, at + 1)) return at;
    }
    return -1;
  }

  /** Markdown has taken the backslashes from inner quotes, so only what follows a quote tells that it closes. */
  private endOfItem(delimiter: string, first: number): number {
    if (this.exhausted.includes(delimiter) || this.peek(NEXT_ITEM, first + 1)) return first;
    for (let at = first; at >= 0; at = this.closing(delimiter, at + 1)) {
      if (this.peek(END_OF_ITEM, at + 1) !== undefined) return at;
    }
    this.exhausted += delimiter;
    return first;
  }

  private balancing(opener: string, closer: string): number {
    for (let depth = 1; this.char; ) {
      const { char } = this;
      depth += Number(char === opener) - Number(char === closer);
      if (depth === 0) return this.position;
      if (opener === "[" && char === "'") this.position++;
      else this.step();
    }
    return -1;
  }
}
