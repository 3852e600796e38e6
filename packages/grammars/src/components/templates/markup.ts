// Reads text, tags and expressions.
import type { TokenStream } from "@fenceline/tokenizer";
import { type Dialect, Reader } from "./reader.ts";
import { readBraces, readScript } from "./script.ts";
import { atTag, readTag } from "./tag.ts";

/** Expressions stand in braces, and may hold elements. */
export function jsxDialect(id: string, script: string): Dialect {
  return { id, script, readElement, braces: "bare", opener: "{", readExpression: readBraces };
}

/** Reads to the end of the text. */
export function readMarkup(reader: Reader): TokenStream {
  return readNodes(reader, false);
}

/** Reads one element within an expression. If it is never closed, the expression's `}` ends it. */
function readElement(reader: Reader): TokenStream {
  return readNodes(reader, true);
}

export function readComment(reader: Reader): TokenStream {
  return reader.token("comment", reader.takeTo(reader.find("-->", reader.position + 2) + 3));
}

function readNodes(reader: Reader, oneElement: boolean): TokenStream {
  const { dialect } = reader;
  const parts: TokenStream[] = [];
  let openElements = 0;
  /** The element within which braces are text, and how many of its name are open. */
  let literal: { name: string; open: number } | undefined;
  let textStart = reader.position;

  const endText = (): void => {
    const text = reader.tokenize(reader.text.slice(textStart, reader.position), `${dialect.id}-text`);
    // Amid code the text is marked as JSX's is.
    parts.push(oneElement ? reader.token("plain-text", text) : text);
  };

  const readTagAndContent = (): TokenStream => {
    const { tokens, name, kind, attributes } = readTag(reader);
    const step = kind === "opening" ? 1 : kind === "closing" ? -1 : 0;
    openElements += step;
    if (!literal && step > 0 && attributes.has(dialect.literalAttribute ?? "")) literal = { name, open: 0 };
    if (literal?.name === name) {
      literal.open += step;
      if (literal.open === 0) literal = undefined;
    }
    const language = step > 0 && dialect.contentLanguage?.(name, attributes);
    return language ? tokens.concat(readContent(reader, name, language)) : tokens;
  };

  const readerOfNext = (): ((reader: Reader) => TokenStream) | undefined => {
    if (reader.at("<!--")) return readComment;
    if (reader.peek(/^<!doctype/i)) return () => reader.tokenize(reader.takeTo(reader.find(">") + 1), "markup");
    if (atTag(reader)) return readTagAndContent;
    return !literal && reader.at(dialect.opener) ? dialect.readExpression : undefined;
  };

  for (reader.position = reader.find(/[<{}]/g); !reader.done; reader.position = reader.find(/[<{}]/g)) {
    if (oneElement && !literal && reader.at("}")) break;
    const read = readerOfNext();
    if (!read) {
      reader.position++;
      continue;
    }
    endText();
    parts.push(read(reader));
    textStart = reader.position;
    if (oneElement && openElements <= 0) break;
  }
  endText();
  return parts.flat();
}

/** Reads up to the element's closing tag. */
function readContent(reader: Reader, name: string, language: string): TokenStream {
  const code = reader.takeTo(reader.find(`</${name}`));
  const tokens = /^[jt]sx$/.test(language) ? readJsx(reader, code, language) : reader.tokenizeCode(code, language);
  const embedded = reader.token(`language-${language}`, tokens);
  return name === "script" || name === "style" ? reader.token(name, embedded) : embedded;
}

function readJsx({ prism, dialect: { id } }: Reader, code: string, language: string): TokenStream {
  const script = language === "tsx" ? "typescript" : "javascript";
  return readScript(new Reader(prism, code, jsxDialect(id, script)), "end");
}
