// Reads one tag into the tokens that Prism's markup grammar gives, on which tag-pair hover relies.
import type { TokenStream } from "@fenceline/tokenizer";
import type { Reader } from "./reader.ts";
import { readBraces } from "./script.ts";

export interface Tag {
  tokens: TokenStream;
  name: string;
  kind: "opening" | "closing" | "whole";
  /** Values are without their quotes. */
  attributes: Map<string, string>;
}

const VOID_ELEMENTS = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

export function atTag(reader: Reader): boolean {
  return reader.peek(reader.dialect.readElement ? /^<\/?[a-z>]/i : /^<\/?[a-z]/i) !== undefined;
}

/** A tag that lacks its `>` ends before the next `<`. */
export function readTag(reader: Reader): Tag {
  const closing = reader.at("</");
  const bracket = reader.takePunctuation(closing ? "</" : "<");
  const name = reader.takeTo(reader.find(/[\s/<>{]/g));
  const parts = [reader.token("tag", [...bracket, ...nameTokens(reader, name)])];
  const attributes = new Map<string, string>();

  while (!reader.done && !reader.peek(/^(?:<|\/?>)/)) {
    if (reader.peek(/^\s/)) parts.push([reader.takeSpace()]);
    else if (reader.dialect.braces && reader.at("{")) parts.push(reader.dialect.readExpression(reader));
    else if (reader.at("//")) parts.push(reader.token("comment", reader.takeTo(reader.find(/[\r\n]/g))));
    else if (reader.at("/*")) parts.push(reader.token("comment", reader.takeTo(reader.find("*/") + 2)));
    else parts.push(readAttribute(reader, attributes));
  }

  const whole = reader.at("/>") || VOID_ELEMENTS.test(name);
  parts.push(reader.takePunctuation(reader.at("/>") ? "/>" : ">"));
  const kind = closing ? "closing" : whole ? "whole" : "opening";
  return { tokens: reader.token("tag", parts.flat()), name, kind, attributes };
}

function nameTokens(reader: Reader, name: string): TokenStream {
  if (/^[A-Z]|\./.test(name)) return reader.token("class-name", name);
  const prefix = name.indexOf(":") + 1;
  return [...reader.token("namespace", name.slice(0, prefix)), name.slice(prefix)];
}

function readAttribute(reader: Reader, attributes: Map<string, string>): TokenStream {
  const name = reader.takeTo(reader.find(/[\s=<>{]|\/>/g, reader.position + 1));
  const nameToken = reader.token("attr-name", reader.tokenize(name, `${reader.dialect.id}-attribute`));
  attributes.set(name, "");
  const gap = reader.takeSpace();
  if (!reader.at("=")) return [...nameToken, gap];

  const equals = [...reader.takePunctuation("=", "attr-equals"), reader.takeSpace()];
  const start = reader.position;
  const value = readValue(reader, name);
  attributes.set(name, reader.text.slice(start, reader.position).replace(/^["']|["']$/g, ""));
  return [...nameToken, gap, ...reader.token("attr-value", equals.concat(value))];
}

function readValue(reader: Reader, name: string): TokenStream {
  const { dialect } = reader;
  if (dialect.braces && reader.at("{")) return readBraces(reader);
  if (dialect.readElement && reader.at("`")) {
    const template = reader.takeTo(reader.find("`", reader.position + 1) + 1);
    return reader.token("script", reader.tokenizeCode(template), `language-${dialect.script}`);
  }

  const quote = reader.peek(/^["']/);
  const end = quote === '"' ? /["{]/g : quote ? /['{]/g : /[\s>{]|\/>/g;
  const language = dialect.codeAttributes?.test(name) ? dialect.script : name === "style" ? "css" : undefined;
  const parts = [quote ? reader.takePunctuation(quote) : []];
  let at = reader.find(end);
  if (dialect.braces !== "quoted") while (reader.text[at] === "{") at = reader.find(end, at + 1);

  if (language && reader.text[at] !== "{") {
    const code = reader.tokenizeCode(reader.takeTo(at), language);
    parts.push(reader.token("value", code, [language, `language-${language}`]));
  } else {
    parts.push(reader.tokenize(reader.takeTo(at), `${dialect.id}-text`));
    while (reader.at("{")) {
      parts.push(readBraces(reader), reader.tokenize(reader.takeTo(reader.find(end)), `${dialect.id}-text`));
    }
  }
  if (quote) parts.push(reader.takePunctuation(quote));
  return parts.flat();
}
