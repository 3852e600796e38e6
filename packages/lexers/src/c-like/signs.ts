import type { Cursor } from "@fenceline/tokenizer";
import type { Kind } from "../shared/kinds.ts";
import type { Groups } from "./definition.ts";

const ASCII = 128;

/** Operators and punctuation, for taking the longest that stands at a place. */
export class Signs {
  private readonly singles = new Array<Kind | undefined>(ASCII).fill(undefined);
  /** By first character, the longest first. */
  private readonly longer: { text: string; kind: Kind }[][] = Array.from({ length: ASCII }, () => []);
  /** Marks each character that comes second in some sign, so that most signs need no search. */
  private readonly seconds = new Uint8Array(256);

  constructor(groups: Groups<Kind>) {
    for (const [list, kind] of groups) {
      for (const text of list.trim().split(/\s+/)) {
        if (text.length === 1) this.singles[text.charCodeAt(0)] = kind;
        else {
          this.longer[text.charCodeAt(0)].push({ text, kind });
          this.seconds[text.charCodeAt(1)] = 1;
        }
      }
    }
    for (const signs of this.longer) signs.sort((a, b) => b.text.length - a.text.length);
  }

  /** What a sign of one character is. */
  kindOf(code: number): Kind | undefined {
    return this.singles[code];
  }

  /** Takes the sign at the cursor. A character that is none stays plain. */
  read(cursor: Cursor): void {
    const { codes, position } = cursor;
    const code = codes[position];
    if (this.seconds[codes[position + 1]] !== 0) {
      const signs = this.longer[code];
      for (let index = 0; index < signs.length; index++) {
        const { text, kind } = signs[index];
        if (!cursor.at(text)) continue;
        cursor.take(kind, position + text.length);
        return;
      }
    }
    const kind = this.singles[code];
    if (kind === undefined) cursor.position++;
    else cursor.take(kind, position + 1);
  }
}
