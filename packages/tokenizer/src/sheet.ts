import { writeCodes } from "./codes.ts";
import { NON_ASCII } from "./hints.ts";
import { Spare } from "./spare.ts";
import { MAX_KEPT_TOKENS, TokenStore } from "./store.ts";

/** Two words of zeros after the text, so that looking a few characters ahead never leaves the array. */
const PADDING = 16;
const FIRST_CAPACITY = 4096;
const MAX_KEPT_CHARACTERS = 1 << 19;

const spare = new Spare(() => new Sheet());

/** What one render works on: a text, its characters as bytes, and tokens. The buffers serve the next render too. */
export class Sheet {
  text = "";
  /** One byte for each UTF-16 unit. Zero stands only after the end: NUL, like all beyond ASCII, is `NON_ASCII`. */
  codes = new Uint8Array(FIRST_CAPACITY);
  /** Of `codes`, for reading several at once. */
  view = new DataView(this.codes.buffer);
  readonly tokens = new TokenStore();

  static take(): Sheet {
    return spare.take();
  }

  /** Changes the text. The tokens stay. */
  load(text: string): void {
    if (text === this.text && text !== "") return;
    const { length } = text;
    if (length + PADDING > this.codes.length) {
      this.codes = new Uint8Array(length + (length >> 3) + PADDING);
      this.view = new DataView(this.codes.buffer);
    }
    writeCodes(text, this.codes);
    for (let at = text.indexOf("\0"); at >= 0; at = text.indexOf("\0", at + 1)) this.codes[at] = NON_ASCII;
    this.view.setFloat64(length, 0);
    this.view.setFloat64(length + PADDING / 2, 0);
    this.text = text;
  }

  /** Ends the render. Nothing may read the sheet afterwards. */
  release(): void {
    this.text = "";
    this.tokens.truncate(0);
    if (this.codes.length <= MAX_KEPT_CHARACTERS && this.tokens.capacity <= MAX_KEPT_TOKENS) spare.giveBack(this);
  }
}
