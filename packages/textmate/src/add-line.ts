// Adds one line's TextMate tokens to the store, in the shapes that pair hover and directives look for.
import type { TokenStore } from "@fenceline/tokenizer";
import { type Kind, kindFor } from "@fenceline/tokenizer/kind";
import type { IToken } from "@shikijs/vscode-textmate";
import { kindsOf } from "./scopes.ts";

const PUNCTUATION = kindFor("punctuation");
const TAG = kindFor("tag");
const COMPONENT = kindFor("class-name");
const BRACKET = /[()[\]{}]/g;
/** A bracket within one of these is text. */
const LITERALS = new Set(["string", "char", "regex", "comment", "code-snippet", "url"]);

interface Piece {
  start: number;
  end: number;
  kind: Kind | undefined;
  isLiteral: boolean;
  /** It is a tag's angle bracket. */
  isTagSign: boolean;
}

export function addLine(store: TokenStore, line: string, offset: number, tokens: IToken[]): void {
  const pieces = piecesOf(tokens, line.length);
  for (let index = 0; index < pieces.length; index++) {
    const { start, end, kind, isLiteral, isTagSign } = pieces[index];
    const text = line.slice(start, end);
    const name = pieces[index + 1];
    if (isTagSign && text[0] === "<" && (name?.kind === TAG || name?.kind === COMPONENT)) {
      addTagStart(store, offset + start, offset + end, offset + name.end, name.kind === COMPONENT);
      index++;
    } else if (isTagSign && (text === ">" || text === "/>")) {
      const tag = store.open(TAG, offset + start);
      store.add(PUNCTUATION, offset + start, offset + end);
      store.close(tag, offset + end);
    } else if (!isLiteral && kind?.type !== "interpolation-punctuation") addCode(store, text, offset + start, kind);
    else if (kind) store.add(kind, offset + start, offset + end);
  }
}

/** Neighbours of one kind are joined, so that a comment is one token with its sign. */
function piecesOf(tokens: IToken[], length: number): Piece[] {
  const pieces: Piece[] = [];
  let position = 0;
  for (const { startIndex, endIndex, scopes } of tokens) {
    // The last token takes in a line end that the engine added.
    const [start, end] = [Math.max(position, startIndex), Math.min(endIndex, length)];
    if (start >= end) continue;
    position = end;
    const kinds = kindsOf(scopes);
    const literal = kinds.find(({ type }) => LITERALS.has(type));
    // Punctuation would be taken for code's, and a comment must stay whole.
    const kind = literal?.type === "comment" || (literal && kinds[0] === PUNCTUATION) ? literal : kinds[0];
    const isTagSign = !literal && scopes[scopes.length - 1].startsWith("punctuation.definition.tag");
    const last = pieces.at(-1);
    const isLiteral = literal !== undefined;
    const joins =
      last?.end === start && last.kind === kind && last.isLiteral === isLiteral && !(isTagSign || last.isTagSign);
    if (joins && kind?.type !== "interpolation-punctuation") last.end = end;
    else pieces.push({ start, end, kind, isLiteral, isTagSign });
  }
  return pieces;
}

/** Each bracket becomes a token of its own, whatever scope the grammar gave it, or none. */
function addCode(store: TokenStore, text: string, offset: number, kind: Kind | undefined): void {
  let position = 0;
  const addUpTo = (end: number): void => {
    if (kind && text.slice(position, end).trim()) store.add(kind, offset + position, offset + end);
  };
  for (const { index } of text.matchAll(BRACKET)) {
    addUpTo(index);
    store.add(PUNCTUATION, offset + index, offset + index + 1);
    position = index + 1;
  }
  addUpTo(text.length);
}

/** As in Prism: a tag that holds a tag that holds the sign and the name. */
function addTagStart(store: TokenStore, start: number, name: number, end: number, isComponent: boolean): void {
  const [outer, inner] = [store.open(TAG, start), store.open(TAG, start)];
  store.add(PUNCTUATION, start, name);
  if (isComponent) store.add(COMPONENT, name, end);
  store.close(inner, end);
  store.close(outer, end);
}
