/** The characters that may be shown by their code. U+DB40 begins each tag and each later variation selector. */
export const MAY_BE_LABELLED =
  /[\u061c\u115f\u1160\u200e\u200f\u202a-\u202e\u2066-\u2069\u3164\uffa0\udb40]|[\ufe00-\ufe0f]/;
