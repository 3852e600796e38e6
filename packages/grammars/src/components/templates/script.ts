// Finds where embedded JavaScript ends and where it holds elements. Prism's grammars colour the rest.
import type { TokenStream } from "@fenceline/tokenizer";
import type { Reader } from "./reader.ts";

/** Deeper elements are read as plain code, which takes no stack. */
const MAX_DEPTH = 24;
/** After these a value begins, so `/` opens a regex and `<` an element. */
const BEFORE_VALUE = /(?:^|[(,=:?&|{[;!]|=>|\b(?:return|default|yield))$/;
/** A name that goes on with `,` or `extends` is a type parameter. */
const ELEMENT_START = /^<(?:>|!--|(?!\w+(?:,| extends ))[a-z])/i;

/** Reads `{…}`, from its opening brace. `lead` is what the caller reads just inside that brace. */
export function readBraces(reader: Reader, lead?: () => TokenStream): TokenStream {
  const parts = [reader.takePunctuation("{"), lead?.() ?? [], readScript(reader, "brace"), reader.takePunctuation("}")];
  return reader.token("script", parts.flat(), `language-${reader.dialect.script}`);
}

/** Reads code up to a `}` that it did not open, a blank line outside all brackets, or the end of the text. */
export function readScript(reader: Reader, until: "brace" | "blank line" | "end"): TokenStream {
  const { text, dialect } = reader;
  const parts: TokenStream[] = [];
  /** The open brackets; `$` is a template's placeholder. */
  const open: string[] = [];
  let templates = 0;
  /** The last few characters that were neither space nor comment. */
  let recent = "";
  /** A line with an unclosed literal is not searched for another, or it would be read again and again. */
  let noLiteralsBefore = 0;
  let at = reader.position;

  const skipTemplateText = (): void => {
    while (at < text.length && text[at] !== "`" && !text.startsWith("${", at)) at += text[at] === "\\" ? 2 : 1;
    if (text[at] === "$") {
      open.push("$");
      templates++;
      at++;
    }
    recent = text[at++] ?? "";
  };

  while (at < text.length) {
    const char = text[at];
    if (char <= " ") {
      if (char === "\n" && until === "blank line" && open.length === 0 && isBlankLine(reader, at + 1)) break;
      at++;
    } else if (text.startsWith("//", at)) at = reader.find("\n", at);
    else if (text.startsWith("/*", at)) at = reader.find("*/", at + 2) + 2;
    else if (char === "`" || (char === "}" && open.at(-1) === "$")) {
      if (char === "}") {
        open.pop();
        templates--;
      }
      at++;
      skipTemplateText();
    } else if (
      at >= noLiteralsBefore &&
      (char === '"' || char === "'" || (char === "/" && BEFORE_VALUE.test(recent)))
    ) {
      const end = literalEnd(text, at);
      if (text[end] === char) at = end;
      else noLiteralsBefore = end;
      at++;
      recent = '"';
    } else if (
      char === "<" &&
      dialect.readElement &&
      templates === 0 &&
      reader.depth < MAX_DEPTH &&
      BEFORE_VALUE.test(recent) &&
      ELEMENT_START.test(text.slice(at, at + 48))
    ) {
      parts.push(reader.tokenizeCode(reader.takeTo(at)));
      reader.depth++;
      parts.push(dialect.readElement(reader));
      reader.depth--;
      // Astro allows one element straight after another.
      recent = ";";
      at = reader.position;
    } else {
      // Only braces count within braces, so that a stray parenthesis does not hide the closing one.
      if (char === "{" || (until === "blank line" && "([".includes(char))) open.push(char);
      else if (char === "}" && open.length === 0 && until === "brace") break;
      else if (char === "}" || (until === "blank line" && ")]".includes(char) && open.at(-1) !== "$")) open.pop();
      recent = (text[at - 1] <= " " && /\w$/.test(recent) ? " " : recent.slice(-8)) + char;
      at++;
    }
  }
  parts.push(reader.tokenizeCode(reader.takeTo(at)));
  return parts.flat();
}

function isBlankLine(reader: Reader, start: number): boolean {
  return (reader.text[reader.find(/[^ \t\r]/g, start)] ?? "\n") === "\n";
}

/** Where a string or regex closes, or where its line ends if it does not. */
function literalEnd(text: string, start: number): number {
  const delimiter = text[start];
  let inClass = false;
  let at = start + 1;
  for (; at < text.length && text[at] !== "\n" && (inClass || text[at] !== delimiter); at++) {
    if (text[at] === "\\") at++;
    else if (delimiter === "/" && "[]".includes(text[at])) inClass = text[at] === "[";
  }
  return at;
}
