// Strings, sigils, atoms and all else that begins with a sign and is no operator.
import { codeBefore, REGEX } from "../scripting/pieces.ts";
import type { Source } from "../scripting/source.ts";
import {
  closerOf,
  closesOnLine,
  isTripled,
  NONE,
  quoting,
  readOnceOrTripleQuoted,
  readQuoted,
} from "../scripting/strings.ts";
import { Char } from "../shared/char.ts";
import { allBut, charSet, DIGIT, DIGITS, LETTER, UPPER, UPPER_CASE, WORD, WORD_START } from "../shared/char-set.ts";
import { CHARACTER, type Kind, kind, STRING } from "../shared/kinds.ts";
import { escapeEnd, find, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import { ATOM, nameEnd } from "./names.ts";

const ATTRIBUTE = kind("attribute", "variable");
const ARGUMENT = kind("argument", "variable");
const TEMPLATE = kind("language-heex");

const RESERVED_ATTRIBUTES = new WordTable([
  [
    `behaviour callback deprecated derive doc enforce_keys impl macrocallback moduledoc opaque optional_callbacks spec
     type typedoc typep`,
    kind("attribute", "annotation"),
  ],
]);

const TEXT = quoting(STRING, Char.HASH);
const QUOTED_ATOM = quoting(ATOM, Char.HASH);
const SIGIL = quoting(STRING, Char.HASH, LETTER);
const RAW_SIGIL = quoting(STRING, NONE, LETTER);
const PATTERN = quoting(REGEX, Char.HASH, LETTER);
const RAW_PATTERN = quoting(REGEX, NONE, LETTER);

const IN_SIGIL_NAME = charSet(UPPER_CASE + DIGITS);
const SIGIL_OPENER = charSet("/|\"'([{<");
const IN_OPERATOR_ATOM = charSet("+-*/<>=!&|^~.@\\");
const VISIBLE = allBut(" \t\n\r");

/** Returns false, having done nothing, if the sign at the cursor begins no literal. */
export function readLiteral(source: Source, code: number): boolean {
  const { cursor, codes } = source;
  const next = cursor.position + 1;
  switch (code) {
    case Char.DOUBLE_QUOTE:
    case Char.SINGLE_QUOTE:
      if (WORD[codeBefore(cursor, cursor.position)] && !closesOnLine(codes, cursor.position)) return false;
      readOnceOrTripleQuoted(source, TEXT, cursor.position);
      return true;
    case Char.COLON:
      return readAtom(source, next);
    case Char.TILDE:
      return LETTER[codes[next]] !== 0 && readSigil(source, next);
    case Char.AT:
      return WORD_START[codes[next]] !== 0 && readAttribute(source, next);
    case Char.AMPERSAND:
      return DIGIT[codes[next]] !== 0 && take(source, ARGUMENT, skip(codes, next, DIGIT));
    case Char.QUESTION:
      if (!VISIBLE[codes[next]]) return false;
      return take(source, CHARACTER, codes[next] === Char.BACKSLASH ? escapeEnd(codes, next) : next + 1);
    default:
      return false;
  }
}

function take({ cursor }: Source, kind: Kind, end: number): true {
  cursor.take(kind, end);
  return true;
}

function readAttribute(source: Source, name: number): true {
  const end = nameEnd(source.codes, name);
  return take(source, RESERVED_ATTRIBUTES.get(source.codes, name, end) ?? ATTRIBUTE, end);
}

function readAtom(source: Source, first: number): boolean {
  const { cursor, codes } = source;
  const code = codes[first];
  if (code === Char.DOUBLE_QUOTE || code === Char.SINGLE_QUOTE) {
    readQuoted(source, QUOTED_ATOM, first + 1, code);
    return true;
  }
  if (WORD_START[code]) {
    const end = nameEnd(codes, first);
    return take(source, ATOM, codes[end] === Char.AT ? skip(codes, end + 1, WORD) : end);
  }
  if (cursor.at(":::")) return take(source, ATOM, first + 2);
  return IN_OPERATOR_ATOM[code] !== 0 && take(source, ATOM, skip(codes, first, IN_OPERATOR_ATOM));
}

/** A sigil in capitals holds no code. Brackets do not nest within one. */
function readSigil(source: Source, name: number): boolean {
  const { cursor, codes } = source;
  const isRaw = UPPER[codes[name]] !== 0;
  const opening = isRaw ? skip(codes, name, IN_SIGIL_NAME) : name + 1;
  const opener = codes[opening];
  if (!SIGIL_OPENER[opener]) return false;
  if (cursor.at('~H"') && readTemplate(source, opening)) return true;
  const isPattern = opening === name + 1 && codes[name] === (isRaw ? Char.UPPER_R : Char.LOWER_R);
  const form = isPattern ? (isRaw ? RAW_PATTERN : PATTERN) : isRaw ? RAW_SIGIL : SIGIL;
  if (opener === Char.DOUBLE_QUOTE || opener === Char.SINGLE_QUOTE) readOnceOrTripleQuoted(source, form, opening);
  else readQuoted(source, form, opening + 1, closerOf(opener));
  return true;
}

/** `~H"""…"""` is a HEEx template, if the renderer has that language. It cannot hold another. */
function readTemplate({ cursor, codes }: Source, opening: number): boolean {
  if (!isTripled(codes, opening, Char.DOUBLE_QUOTE)) return false;
  const closer = find(codes, opening + 3, '"""');
  cursor.take(STRING, opening + 3);
  const token = cursor.open(TEMPLATE);
  if (closer > cursor.position && !cursor.embed("heex", closer)) cursor.tokens.retype(token, STRING);
  cursor.close(token);
  if (codes[closer] !== Char.END) cursor.take(STRING, closer + 3);
  return true;
}
