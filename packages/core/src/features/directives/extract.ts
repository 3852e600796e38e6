// Finds directives in a line's comments and takes them out of its text.
import { type TokenStore, typesOf } from "@fenceline/tokenizer";
import type { LineState } from "../../block/line.ts";

export interface Directive {
  /** As it was typed. */
  text: string;
  /** `highlight`, `hide`, or what follows `[!code`. */
  name: string;
  /** `line`, `next-line`, `start`, `end` or `range`; nothing for the `[!code …]` kind. */
  scope: string | undefined;
  /** A range's lines, or what follows the name's colon. */
  argument: string | undefined;
}

const DIRECTIVE =
  /(?<![\w-])(highlight|hide)-(?:(line|next-line|start|end)(?![\w-])|(range) ?\{([^{}]{0,200})\})|\[!code ([\w+-]{1,20})(?::((?:\\.|[^\\\]]){1,200}))?\]/g;
const CODE_NAMES = /^(?:highlight|hl|\+\+|--|focus|error|warning|info|word)$/;
/** A sign that opens a comment which ends with its line. `--[[`, `#=`, `#|`, `#[`, `#*` and `%{` open other kinds. */
const LINE_COMMENT = /^(?:\/\/|#(?![=|[*])|--(?!\[=*\[)|;|%(?!\{)|'(?!'')|rem\b)/i;
const COMMENT_SIGN = /^(?:[/#;%*!'<-]+|-->|rem)$/i;
const PUNCTUATION = /^[!-/:-@[-_{-~]*$/;
/** A part of a longer comment may go only if that leaves the comment's ends in place. */
const ONLY_FILLER = /^(?:\*|\/\/+|#+|--|;+|%+)?$/;

/** Returns the line's directives. A line that holds nothing else is hidden. */
export function extractDirectives(
  line: LineState,
  previous: LineState | undefined,
  tokens: TokenStore,
  cut: Set<number>,
  onUnknown: (text: string) => void,
): Directive[] {
  const directives: Directive[] = [];
  const typed = line.text;
  let kept = "";
  let position = 0;

  for (const comment of commentsIn(tokens, line.firstToken, line.lastToken)) {
    let start = tokens.start(comment) - line.start;
    let end = tokens.end(comment) - line.start;
    const rest = withoutDirectives(typed.slice(start, end), directives, onUnknown);
    if (rest === undefined) continue;
    const emptied = cut.has(comment) ? ONLY_FILLER.test(rest.trim()) : isEmptyComment(rest.trim());
    if (emptied && typed[start - 1] === "{" && typed[end] === "}" && areJsxBraces(line, tokens, start - 1, previous)) {
      start--;
      end++;
    }
    kept += typed.slice(position, start) + (emptied ? "" : rest);
    position = end;
    // Code on both sides must neither fuse nor be left two spaces apart.
    if (emptied && typed[end] === " " && /^$|\s/.test(typed[start - 1] ?? "")) position++;
    else if (emptied && /\w/.test(typed[start - 1] ?? "") && /\w/.test(typed[end] ?? "")) kept += " ";
  }
  if (directives.length === 0) return directives;

  const tail = typed.slice(position);
  const text = tail.trim() ? kept + tail : kept.trimEnd();
  if (text.slice(line.prefixLength).trim()) line.text = text;
  else line.hidden = true;
  return directives;
}

/** Nothing is left but the comment's own ends. Any other sign is the author's text. */
function isEmptyComment(comment: string): boolean {
  const parts = comment.split(/\s+/);
  const hasCloser = !LINE_COMMENT.test(comment);
  return parts.every((part, index) => {
    const isEnd = hasCloser && (index === 0 || index === parts.length - 1);
    return COMMENT_SIGN.test(part) || (isEnd && PUNCTUATION.test(part));
  });
}

function withoutDirectives(comment: string, found: Directive[], onUnknown: (text: string) => void): string | undefined {
  let rest = "";
  let position = 0;
  // Not `matchAll`, which copies the pattern each time.
  DIRECTIVE.lastIndex = 0;
  for (let match = DIRECTIVE.exec(comment); match; match = DIRECTIVE.exec(comment)) {
    const [text, family, scope, range, lines, name, argument] = match;
    if (name && !CODE_NAMES.test(name)) {
      onUnknown(text);
      // The warning's handler may have rendered another block.
      DIRECTIVE.lastIndex = match.index + text.length;
    } else {
      found.push({ text, name: family ?? name, scope: scope ?? range, argument: lines ?? argument });
      rest += comment.slice(position, match.index).trimEnd();
      position = match.index + text.length;
    }
  }
  if (position === 0) return undefined;
  // `code // note // [!code ++]` has a second comment sign that only served the directive.
  const tail = comment.slice(position);
  return tail.trim() ? rest + tail : rest.replace(/(?<=\S) (?:\/\/|#|--)$/, "");
}

function commentsIn(tokens: TokenStore, first: number, last: number): number[] {
  const comments: number[] = [];
  for (let token = first; token < last; ) {
    const kind = tokens.kind(token);
    const isComment = typesOf(kind).some((type) => type.includes("comment"));
    if (isComment) comments.push(token);
    // A fence within Markdown is an example, and its directives are part of what it shows.
    token = isComment || kind.type === "code-block" ? tokens.next(token) : token + 1;
  }
  return comments;
}

/** Braces belong to a comment only among JSX children; elsewhere they are a block or an object. */
function areJsxBraces(line: LineState, tokens: TokenStore, brace: number, previous: LineState | undefined): boolean {
  const before = line.text.slice(line.prefixLength, brace).trimEnd();
  // White space alone is no token, so at the start of a line the neighbour is what is left of the line before.
  const [owner, column] = before || !previous ? [line, brace] : [previous, previous.text.length];
  let neighbour = "";
  for (let token = owner.firstToken; token < owner.lastToken; token = tokens.next(token)) {
    if (tokens.start(token) < owner.start + column) neighbour = tokens.kind(token).type;
  }
  if (neighbour === "tag" || neighbour === "plain-text") return true;
  if (before) return /(?:\/|<\/?[a-z][\w.]*)>$/.test(before.slice(-80));
  return !/(?:[\w)=:,[]|=>)$/.test(previous?.text.trimEnd().slice(-2) ?? "");
}
