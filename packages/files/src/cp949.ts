// Windows and browsers mean CP949 by EUC-KR. Node lacks the 8,822 syllables that it adds, and garbles them in silence.

const [FIRST_SYLLABLE, LAST_SYLLABLE] = [0xac00, 0xd7a3];

const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, index) => from + index);

let characters: Map<string, string> | undefined;

/** By their two bytes as Latin-1. The added syllables fill the codes that EUC-KR leaves free, in Unicode's order. */
function listCharacters(): Map<string, string> {
  const found = new Map([
    ["\xa2\xe6", "€"],
    ["\xa2\xe7", "®"],
  ]);
  const decoder = new TextDecoder("euc-kr");
  const free: string[] = [];
  for (const lead of range(0x81, 0xfe)) {
    for (const trail of [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, 0xfe)]) {
      const code = String.fromCharCode(lead, trail);
      if (lead < 0xa1 || trail < 0xa1) free.push(code);
      else {
        const character = decoder.decode(Uint8Array.of(lead, trail));
        if (!character.includes("\ufffd")) found.set(code, character);
      }
    }
  }
  const known = new Set(found.values());
  const added = range(FIRST_SYLLABLE, LAST_SYLLABLE)
    .map((code) => String.fromCharCode(code))
    .filter((syllable) => !known.has(syllable));
  for (const [index, syllable] of added.entries()) found.set(free[index], syllable);
  return found;
}

/** Throws if the bytes are not valid. */
export function decodeCp949(bytes: Buffer): string {
  characters ??= listCharacters();
  return bytes.toString("latin1").replace(/[\x80-\xff].?/gs, (code) => {
    const character = characters?.get(code);
    if (!character) throw new TypeError("Not CP949.");
    return character;
  });
}
