import { Char } from "../../shared/char.ts";
import { UPPER } from "../../shared/char-set.ts";
import { CLASS_NAME, CONSTANT, FUNCTION, KEYWORD, type Kind, kind, NAMESPACE } from "../../shared/kinds.ts";
import { afterWord, isCalled, isConstantName, LOWER } from "../context.ts";
import { declaring, take, takePath } from "../rules.ts";
import type { Scan } from "../scan.ts";
import type { Reader } from "../syntax.ts";

const MACRO = kind("macro", "property", "function");
/** Punctuation to Prism, and an operator to editors' themes. */
export const PATH_SIGN = kind("punctuation", "operator");
export const MODULE_NAME = kind("module-declaration", "namespace");

const isAfterExtern = afterWord("extern");
const readExternCrate = declaring(MODULE_NAME);

export function readName(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  const start = cursor.position;
  if (codes[end] === Char.EXCLAMATION && codes[end + 1] !== Char.EQUALS) return take(scan, MACRO, end + 1);
  if (UPPER[codes[start]]) return take(scan, isConstantName(codes, start, end) ? CONSTANT : CLASS_NAME, end);
  if (codes[end] !== Char.COLON) return isCalled(scan, end) && take(scan, FUNCTION, end);
  if (codes[end + 1] !== Char.COLON) return false;
  if (codes[end + 2] === Char.LESS_THAN) return take(scan, FUNCTION, end);
  return takePath(scan, NAMESPACE, modulesEnd(scan, end + 2), "::", PATH_SIGN);
}

/** `crate`, `self` or `super`, with the modules after it. */
export function readPathRoot(scan: Scan, end: number): boolean {
  const { cursor } = scan;
  if (!cursor.at("::", end)) return isAfterExtern(scan) ? readExternCrate(scan, end) : take(scan, KEYWORD, end);
  cursor.take(KEYWORD, end);
  const pathEnd = modulesEnd(scan, end + 2);
  return pathEnd === end + 2 || takePath(scan, MODULE_NAME, pathEnd, "::", PATH_SIGN);
}

/** Takes a name that may be written as `r#name`. */
export function possiblyRaw(nameKind: Kind): Reader {
  return (scan, end) => take(scan, nameKind, scan.cursor.at("r#") ? scan.nameEnd(end + 1) : end);
}

/** The end of all the `module::` that stand in a row. */
function modulesEnd(scan: Scan, from: number): number {
  const { codes, cursor, tables } = scan;
  let position = from;
  while (LOWER[codes[position]]) {
    const end = scan.nameEnd(position);
    if (!cursor.at("::", end) || codes[end + 2] === Char.LESS_THAN) break;
    if (tables.words.get(codes, position, end) === readPathRoot) break;
    position = end + 2;
  }
  return position;
}
