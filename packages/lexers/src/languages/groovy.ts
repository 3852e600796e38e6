// Groovy 5, as Gradle, Jenkins and Nextflow use it too.
import { afterSign, afterWord, beforeWord, isBeforeWord } from "../c-like/context.ts";
import { readDollarSlashy, readSlashy, readString } from "../c-like/groovy/literals.ts";
import { readName, unlessKey } from "../c-like/groovy/names.ts";
import { annotation } from "../c-like/literals.ts";
import { readImport } from "../c-like/names.ts";
import { firstOf, naming, take, when } from "../c-like/rules.ts";
import { cLike, type Scan } from "../c-like/scan.ts";
import { BEYOND_ASCII, charSet, DIGITS, LETTERS } from "../shared/char-set.ts";
import { BOOLEAN, CLASS_NAME, KEYWORD, kind, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";

export default cLike(() => {
  const isAfterArrowOrStatement = afterSign(">{};:");
  const isBeforeInfixWord = beforeWord("as in instanceof");
  const isBeforeName = (scan: Scan, end: number): boolean => isBeforeWord(scan, end) && !isBeforeInfixWord(scan, end);
  const isAfterImport = afterWord("import");
  return {
    words: [
      [
        `abstract as assert boolean break byte case catch char const continue def default do double else final finally
         float for goto if in int long native null private protected public return short strictfp super switch
         synchronized this threadsafe throw transient try void volatile while`,
        unlessKey(KEYWORD),
      ],
      ["class enum extends implements instanceof interface new throws", unlessKey(naming(readClass))],
      ["import", unlessKey(firstOf(when(beforeWord("static")), readImport))],
      ["static", unlessKey((scan, end) => (isAfterImport(scan) ? readImport(scan, end) : take(scan, KEYWORD, end)))],
      ["package", unlessKey(readImport)],
      ["true false", BOOLEAN],
      ["permits record sealed trait var", when(isBeforeName)],
      ["non", (scan, end) => scan.cursor.at("-sealed", end) && take(scan, KEYWORD, end + "-sealed".length)],
      ["yield", when((scan, end) => isAfterArrowOrStatement(scan) && isBeforeName(scan, end))],
      ["$", readDollarSlashy],
    ],
    members: [],
    nameCharacters: charSet(`${LETTERS}${DIGITS}_$${BEYOND_ASCII}`),
    name: readName,
    signs: [
      [
        `+ - * / % ** & | ^ ! ~ ? = < > << >> >>> += -= *= /= %= **= &= |= ^= <<= >>= >>>= ?= == != === !== <= >= <=> && ||
         ++ -- -> ?: =~ ==~ ==> .. ..< <.. <..< ?. *. .& .@ ::`,
        OPERATOR,
      ],
      [". ... :", PUNCTUATION],
    ],
    readers: { '"': readString, "'": readString, "/": readSlashy, "@": annotation(kind("annotation", "punctuation")) },
  };
});

/** In `new java.io.File` the first name is a package's. */
function readClass(scan: Scan, end: number): boolean {
  return !scan.cursor.at(".", end) && take(scan, CLASS_NAME, end);
}
