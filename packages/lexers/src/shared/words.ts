/** Setting this bit makes an ASCII letter lower case. */
const LOWER_CASE_BIT = 32;

function hashOf(length: number, first: number, middle: number, last: number): number {
  return length * 97 + first * 61 + middle * 23 + last * 7;
}

/**
 * Looks up words where they stand in the text, with no substring made. It is filled on first use,
 * so that a language that is never shown costs nothing.
 */
export class WordTable<T> {
  private readonly groups: readonly (readonly [words: string, value: T])[];
  private readonly caseBit: number;
  private values: T[] = [];
  /** All words' codes in a row, and where each begins; a last offset ends the last word. */
  private letters = new Uint8Array(0);
  private offsets = new Int32Array(0);
  /** By hash: a word's index plus one, or zero for none. */
  private slots = new Uint16Array(0);

  /** Each group is words with white space between them, and what they stand for. Of a word in two, the first counts. */
  constructor(groups: readonly (readonly [words: string, value: T])[], { ignoreCase = false } = {}) {
    this.groups = groups;
    this.caseBit = ignoreCase ? LOWER_CASE_BIT : 0;
  }

  /** What the word between two offsets stands for. It must not be empty. */
  get(codes: Uint8Array, start: number, end: number): T | undefined {
    if (this.slots.length === 0) this.fill();
    const { slots, caseBit } = this;
    const length = end - start;
    const mask = slots.length - 1;
    const hash = hashOf(
      length,
      codes[start] | caseBit,
      codes[start + (length >> 1)] | caseBit,
      codes[end - 1] | caseBit,
    );
    for (let slot = hash & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const { letters, offsets } = this;
      const index = slots[slot] - 1;
      const first = offsets[index];
      if (offsets[index + 1] - first !== length) continue;
      let same = 0;
      while (same < length && (codes[start + same] | caseBit) === letters[first + same]) same++;
      if (same === length) return this.values[index];
    }
    return undefined;
  }

  private fill(): void {
    const { values, caseBit } = this;
    const words: string[] = [];
    for (const [list, value] of this.groups) {
      for (const word of list.match(/\S+/g) ?? []) {
        words.push(word);
        values.push(value);
      }
    }
    // At most an eighth full, so most names that are not in the table meet an empty slot at once.
    const slots = new Uint16Array(2 ** Math.ceil(Math.log2(words.length * 8 + 1)));
    const mask = slots.length - 1;
    const letters = new Uint8Array(words.join("").length);
    const offsets = new Int32Array(words.length + 1);
    words.forEach((word, index) => {
      const at = (position: number): number => word.charCodeAt(position) | caseBit;
      for (let position = 0; position < word.length; position++) letters[offsets[index] + position] = at(position);
      offsets[index + 1] = offsets[index] + word.length;
      let slot = hashOf(word.length, at(0), at(word.length >> 1), at(word.length - 1)) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = index + 1;
    });
    this.slots = slots;
    this.letters = letters;
    this.offsets = offsets;
  }
}
