// PHP 8.5, without the HTML around it.
import { Char } from "../../shared/char.ts";
import { BEYOND_ASCII, BLANK, charSet, DIGITS, IN_LINE, LETTERS } from "../../shared/char-set.ts";
import { CONSTANT, KEYWORD, kind, OPERATOR, PUNCTUATION } from "../../shared/kinds.ts";
import { skip } from "../../shared/readers.ts";
import { flatCommentEnd } from "../comments.ts";
import { after, afterSign, afterWord, beforeSign, isBeforeWord, LOWER } from "../context.ts";
import { declaring, firstOf, groupEnd, naming, when } from "../rules.ts";
import type { Scan } from "../scan.ts";
import type { Syntax } from "../syntax.ts";
import { readArgumentName, readFunction, readName, readUse, unlessArgument } from "./names.ts";
import { isClosingTag, readAttribute, readMember, readOpeningTag, readVariable } from "./signs.ts";
import { readHeredoc, readSingleQuoted, readTemplate } from "./strings.ts";
import { classNamed, readCaught, readClasses, readScope, readTypeKeyword } from "./types.ts";

const CLASS_DEFINITION = kind("class-name-definition", "class-name");

export function phpSyntax(): Syntax {
  return {
    words: [
      [
        `__halt_compiler abstract and as break clone continue declare default die do echo else elseif empty enddeclare
         endfor endforeach endif endswitch endwhile eval exit final finally fn for foreach global goto if include
         include_once insteadof isset list match or print private protected public readonly require require_once return
         switch throw try unset var while xor yield`,
        unlessArgument(KEYWORD),
      ],
      ["class interface trait", unlessArgument(naming(CLASS_DEFINITION))],
      ["enum", when(isBeforeWord, naming(CLASS_DEFINITION))],
      ["function", unlessArgument(readFunction)],
      ["namespace use", unlessArgument(readUse)],
      ["const case", unlessArgument(declaring(when(beforeSign("=;"), CONSTANT)))],
      ["new instanceof", unlessArgument(naming(classNamed))],
      ["extends implements", unlessArgument(naming(readClasses))],
      ["catch", readCaught],
      [
        "array bool boolean callable double float int integer iterable mixed never object string void",
        firstOf(readArgumentName, readTypeKeyword),
      ],
      ["parent self static", firstOf(readArgumentName, readScope)],
      ["from", when(afterWord("yield"))],
      ["get set", when(isHook)],
      ["true false", kind("constant", "boolean")],
      ["null", CONSTANT],
    ],
    ignoreCase: true,
    // With the backslash among them, a qualified name is one word.
    nameCharacters: charSet(`${LETTERS}${DIGITS}_\\${BEYOND_ASCII}`),
    name: readName,
    signs: [
      [
        `+ - * / % . & | ^ ! ~ ? = < > ** << >> += -= *= /= %= .= &= |= ^= **= <<= >>= == != <> === !== <= >= <=> && || ++ --
         ?? ??= => ... |>`,
        OPERATOR,
      ],
      [":", PUNCTUATION],
    ],
    readers: {
      "'": readSingleQuoted,
      '"': readTemplate,
      "`": readTemplate,
      "<": firstOf(readHeredoc, readOpeningTag),
      $: readVariable,
      "#": readAttribute,
      "-": readMember,
      ":": readMember,
      "?": firstOf(isClosingTag, readMember),
    },
    commentEnd,
  };
}

/** A comment to the line's end also ends at `?>`. */
function commentEnd(codes: Uint8Array, start: number): number {
  const isToLineEnd =
    codes[start] === Char.HASH ? codes[start + 1] !== Char.OPEN_BRACKET : codes[start + 1] === Char.SLASH;
  if (!isToLineEnd) return flatCommentEnd(codes, start);
  let end = start;
  while (IN_LINE[codes[end]] && !(codes[end] === Char.QUESTION && codes[end + 1] === Char.GREATER_THAN)) end++;
  return end;
}

const isAfterMember = afterSign("{};(&]");
const isBeforeHookBody = beforeSign("{=;)");

/** `get => …`, `set (int $value) {` or `private(set)`. */
function isHook(scan: Scan, end: number): boolean {
  if (!isAfterMember(scan) || !LOWER[scan.cursor.peek()]) return false;
  const opener = skip(scan.codes, end, BLANK);
  if (scan.codes[opener] !== Char.OPEN_PAREN) return isBeforeHookBody(scan, end);
  const next = after(scan, groupEnd(scan.codes, opener));
  return next === Char.OPEN_BRACE || next === Char.EQUALS;
}
