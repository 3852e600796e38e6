// A hunk is cut from the middle of a file, so it may begin within a comment or a string, or deep in a component.
import type { Pass } from "../../block/block.ts";
import { markKind } from "../../block/line.ts";

const COMMENT = markKind({ class: "token comment" });
const DOCSTRING = markKind({ class: "token triple-quoted-string string" });

const HAS_BLOCK_COMMENTS = new Set(
  "c cpp csharp css dart go groovy java javascript jsx kotlin less objectivec php protobuf rust scala scss solidity swift tsx typescript zig".split(
    " ",
  ),
);
const COMPONENTS = new Set(["astro", "svelte", "vue"]);
const STARRED = /^\s+\*(?: |$)(?!\s*\{$)/;
const DECLARATION = /^\s*[a-z-]+: [^=]*;$/;

/** The pass without the lines that are no code, which it marks as what they are. `id` is its language's. */
export function startInCode({ language, lines }: Pass, id: string): Pass {
  const texts = lines.map(({ code }) => code);
  const isPython = id === "python";
  const count = isPython ? linesInDocstring(texts) : HAS_BLOCK_COMMENTS.has(id) ? linesInComment(texts) : 0;
  const kind = isPython ? DOCSTRING : COMMENT;
  for (const line of lines.slice(0, count)) {
    // A line of context is on both sides.
    if (line.code && !line.marks?.some((mark) => mark.kind === kind))
      line.markAs(kind, line.prefixLength, line.text.length);
  }
  return { language: COMPONENTS.has(id) ? partOfComponent(texts, language) : language, lines: lines.slice(count) };
}

function linesInComment(texts: string[]): number {
  const first = texts.findIndex((text) => text.includes("/*") || text.includes("*/"));
  const text = texts[first] ?? "";
  if (/(?:^|\s)\*+\/\s*$/.test(text) && !/\/[/*]/.test(text)) return first + 1;
  return texts.length > 1 && texts.every((line) => STARRED.test(line)) ? texts.length : 0;
}

/** A docstring's first quotes follow a colon, an operator or a bracket, or have text after them. */
function linesInDocstring(texts: string[]): number {
  const first = texts.findIndex((text) => text.includes('"""'));
  if (first < 0) return 0;
  const [before, after, ...more] = texts[first].split('"""');
  if (more.length > 0 || after.trim()) return 0;
  const lead = [...texts.slice(0, first), before].findLast((text) => text.trim())?.trimEnd();
  if (lead === undefined)
    return /^\s*(?:$|(?:def|if|raise|return) |[\w.]+ = |[\w.]+\()/.test(texts[first + 1] ?? "") ? first + 1 : 0;
  return /[:=(,+]$|^#|(?:^|[\s(=])(?:[rbfu]{1,2}|return)$/.test(lead) ? 0 : first + 1;
}

/** With no tag or mustache in sight, it is the component's style or its script. */
function partOfComponent(texts: string[], language: string): string {
  if (texts.some((text) => /^\s*(?:<|\{[{#:/@]|[:@][\w-]+=|[\w-]+=["{]|---$)/.test(text))) return language;
  if (texts.filter((text) => DECLARATION.test(text)).length * 3 > texts.length) return "scss";
  return texts.some((text) => /^\s*(?:import|export|const|let|function|return|if) |=>/.test(text))
    ? "typescript"
    : language;
}
