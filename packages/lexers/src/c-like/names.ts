// What several languages' names have in common: parameters, generic calls, imported paths and the case of types.
import { Char } from "../shared/char.ts";
import { BEYOND_ASCII, BLANK, charSet, DIGITS, IN_LINE, LETTERS, UPPER, WORD, WORD_START } from "../shared/char-set.ts";
import { CLASS_NAME, CONSTANT, KEYWORD, type Kind, NAMESPACE } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { afterWord, isBeforeWord, isConstantName } from "./context.ts";
import { skipBlanks, take, takePath, takeSign, typeArgumentsEnd } from "./rules.ts";
import type { Scan } from "./scan.ts";

/** Room for the first clause of a `for`. */
const MAX_INITIALISER_LENGTH = 60;

const AFTER_PARAMETER = charSet(",)=[\n\r");
/** These end a type only where they touch it: `a > b` compares, and `List<T> b` declares. */
const TYPE_SUFFIX = charSet(">]?*&.");
const IN_ARGUMENTS = charSet(`${LETTERS}${DIGITS}${BEYOND_ASCII}_$ ,.?*[]()`);

const isAfterOperatorWord = afterWord(
  "and as await case delete else in instanceof is new not or out ref return sizeof throw when yield",
);

/** The name in `(Type name)`, in the languages where a type comes first. */
export function isParameter(scan: Scan, end: number): boolean {
  if (!scan.isInParentheses() || !followsType(scan)) return false;
  const { codes } = scan;
  const next = skip(codes, end, BLANK);
  return AFTER_PARAMETER[codes[next]] !== 0 && (codes[next] !== Char.EQUALS || isDefault(codes, next));
}

/** Whether what stands before the word at the cursor is shaped and spaced like a type. */
export function followsType(scan: Scan): boolean {
  const { codes, cursor, previous } = scan;
  if (codes[previous] !== Char.SPACE && previous < cursor.position) return false;
  const before = scan.before();
  if (WORD[before]) return !isAfterOperatorWord(scan);
  if (!TYPE_SUFFIX[before]) return false;
  const isDoubled = scan.before(2) === before && before !== Char.GREATER_THAN;
  const signStart = isDoubled ? 3 : 2;
  if (previous < cursor.position) return WORD[scan.before(signStart)] !== 0 || isClosing(scan.before(signStart));
  // `char *name`
  const isPointer = before === Char.STAR || before === Char.AMPERSAND;
  const typeEnd = scan.before(signStart + 1);
  return isPointer && scan.before(signStart) === Char.SPACE && (WORD[typeEnd] !== 0 || typeEnd === Char.GREATER_THAN);
}

function isClosing(code: number): boolean {
  return code === Char.GREATER_THAN || code === Char.OPEN_BRACKET || code === Char.CLOSE_BRACKET || code === Char.DOT;
}

/** Tells `(int a = 1)` from `(a == 1)` and from `for (int a = 1;`. */
function isDefault(codes: Uint8Array, equals: number): boolean {
  if (codes[equals + 1] === Char.EQUALS) return false;
  for (let at = equals; at < equals + MAX_INITIALISER_LENGTH && IN_LINE[codes[at]]; at++) {
    if (codes[at] === Char.SEMICOLON) return false;
    if (codes[at] === Char.CLOSE_PAREN) break;
  }
  return true;
}

/** The name in `(name: …` or `, name: …`: a parameter before its type, or an argument's label. */
export function isLabel(scan: Scan, end: number): boolean {
  const { codes } = scan;
  if (codes[end] !== Char.COLON || codes[end + 1] === Char.COLON) return false;
  const before = scan.before();
  return before === Char.OPEN_PAREN || before === Char.COMMA;
}

/** The first character on the line after a name and its type arguments, if it has any. */
export function afterTypeArguments({ codes }: Scan, end: number): number {
  return codes[skip(codes, typeArgumentsEnd(codes, end, IN_ARGUMENTS), BLANK)];
}

/** What a name that begins with a capital is by convention. `URL url` and `IO<T>` are types all the same. */
export function capitalisedKind(scan: Scan, end: number): Kind {
  const { codes, cursor } = scan;
  if (!isConstantName(codes, cursor.position, end)) return CLASS_NAME;
  return codes[end] === Char.LESS_THAN || (isBeforeWord(scan, end) && !scan.isMember()) ? CLASS_NAME : CONSTANT;
}

/** `import` or `package`, and a path in which no word is a keyword: packages, and then perhaps a class. */
export function readImport(scan: Scan, keywordEnd: number): boolean {
  const { codes, cursor } = scan;
  cursor.take(KEYWORD, keywordEnd);
  skipBlanks(scan);
  let packageEnd = cursor.position;
  for (let start = packageEnd; WORD_START[codes[start]] && !UPPER[codes[start]]; start = packageEnd + 1) {
    packageEnd = scan.nameEnd(start);
    if (codes[packageEnd] !== Char.DOT) break;
  }
  if (packageEnd > cursor.position) takePath(scan, NAMESPACE, packageEnd);
  if (takeSign(scan, Char.DOT) && UPPER[cursor.peek()]) take(scan, CLASS_NAME, scan.nameEnd(cursor.position));
  return true;
}
