// Phoenix's templates, up to LiveView 1.1: EEx with components, slots and `{…}`.
import type { Cursor } from "@fenceline/tokenizer";
import { Program } from "../elixir/program.ts";
import { lexAroundIslands } from "../markup/islands.ts";
import { isPercentTagAt, readPercentTag, TAG_DELIMITER } from "../scripting/percent-tags.ts";
import { Char } from "../shared/char.ts";
import { allBut, charSet, DIGITS, LETTERS, UPPER, WORD_START } from "../shared/char-set.ts";
import { CLASS_NAME, kind } from "../shared/kinds.ts";
import { find, skip } from "../shared/readers.ts";
import elixir from "./elixir.ts";

const ISLAND = kind("heex", "language-elixir");
const TEXT = allBut("<{=");
const IN_COMPONENT_NAME = charSet(`${LETTERS}${DIGITS}_.:`);
/** Between each pair, braces are text. */
const LITERAL_PARTS = [
  ['="', '"'],
  ["='", "'"],
  ["<!--", "-->"],
  ["<script", "</script"],
  ["<style", "</style"],
];

export default function heex(cursor: Cursor): void {
  const program = new Program(cursor);
  let literalEnd = 0;

  const findIsland = (codes: Uint8Array, from: number): number => {
    for (let at = skip(codes, from, TEXT); ; at = skip(codes, at + 1, TEXT)) {
      const code = codes[at];
      if (code === Char.END || isPercentTagAt(codes, at)) return at;
      // The attributes of `<script>` and `<style>` may be expressions all the same.
      if (code === Char.OPEN_BRACE && (at >= literalEnd || codes[at - 1] === Char.EQUALS)) return at;
      if (at < literalEnd) continue;
      const name = codes[at + 1] === Char.SLASH ? at + 2 : at + 1;
      if (code === Char.LESS_THAN && isComponentName(codes, name)) return name;
      const part = LITERAL_PARTS.find(([opener]) => cursor.at(opener, at));
      if (part) literalEnd = find(codes, at + part[0].length, part[1]);
    }
  };

  lexAroundIslands(cursor, findIsland, () => {
    if (cursor.peek() === Char.LESS_THAN) readPercentTag(cursor, ISLAND, elixir);
    else if (cursor.peek() === Char.OPEN_BRACE) readExpression(program);
    else cursor.take(CLASS_NAME, skip(cursor.codes, cursor.position, IN_COMPONENT_NAME));
  });
}

/** `.local`, `:slot` or `Remote.name`. */
function isComponentName(codes: Uint8Array, start: number): boolean {
  const code = codes[start];
  return UPPER[code] !== 0 || ((code === Char.DOT || code === Char.COLON) && WORD_START[codes[start + 1]] !== 0);
}

function readExpression(program: Program): void {
  const { cursor } = program;
  const token = cursor.open(ISLAND);
  cursor.take(TAG_DELIMITER, cursor.position + 1);
  if (program.hasLater(Char.CLOSE_BRACE, cursor.position)) program.readCode(Char.CLOSE_BRACE);
  if (cursor.peek() === Char.CLOSE_BRACE) cursor.take(TAG_DELIMITER, cursor.position + 1);
  cursor.close(token);
}
