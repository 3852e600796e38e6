// Markdown's code: fences and spans, within which braces and tags are only text.
import type { TokenStream } from "@fenceline/tokenizer";
import type { Reader } from "./reader.ts";

/** Reads a fence from its opening run. The renderer colours a `code-block` by its `language-` alias. */
export function readFence(reader: Reader): TokenStream {
  const mark = reader.text[reader.position];
  const opening = reader.takeTo(reader.find(mark === "`" ? /[^`]/g : /[^~]/g));
  const info = reader.takeTo(reader.find(/[\r\n]/g));
  const language = /^\s*([\w#+-]+)/.exec(info)?.[1].toLowerCase();
  const closing = reader.find(new RegExp(`\\r?\\n[ \\t]*${mark}{${opening.length},}[ \\t]*$`, "gm"));
  const parts = [
    reader.token("punctuation", opening),
    reader.token("code-language", info),
    [reader.takeTo(Math.min(closing, reader.find("\n") + 1))],
    reader.token("code-block", reader.takeTo(closing), language && `language-${language}`),
    [reader.takeSpace()],
    reader.token("punctuation", reader.takeTo(reader.find(mark === "`" ? /[^`]/g : /[^~]/g))),
  ];
  return reader.token("code", parts.flat());
}

/** Reads a code span, or only its backticks if no run of the same length closes it within the paragraph. */
export function readCodeSpan(reader: Reader): TokenStream {
  const runEnd = reader.find(/[^`]/g);
  const length = runEnd - reader.position;
  const next = /`+|\n[ \t\r]*(?:\n|```)/g;
  next.lastIndex = runEnd;
  for (let match = next.exec(reader.text); match?.[0][0] === "`"; match = next.exec(reader.text)) {
    if (match[0].length === length) {
      return reader.token("code-snippet", reader.takeTo(next.lastIndex), ["code", "keyword"]);
    }
  }
  return [reader.takeTo(runEnd)];
}
