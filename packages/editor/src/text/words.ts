export const WORD_CHARACTER = /[\p{L}\p{N}\p{M}_$]/u;

export function isWordCharacter(char = ""): boolean {
  return WORD_CHARACTER.test(char);
}
