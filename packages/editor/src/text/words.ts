const WORD = /[\p{L}\p{N}\p{M}_$]/u;

export function isWordCharacter(char = ""): boolean {
  return WORD.test(char);
}
