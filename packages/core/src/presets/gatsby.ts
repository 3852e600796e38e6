import type { TokenStream } from "@fenceline/tokenizer";
import { rangesOf } from "../options/line-set.ts";
import type { Warning } from "../options/types.ts";
import type { Renderer } from "../renderer.ts";
import type { Draft } from "./draft.ts";
import type { Preset } from "./preset.ts";

const DIRECTIVE = /(highlight|hide)-(next-line|line|start|end|range)(?:\{([^}]{1,200})\})?/;
/** Any of these signs makes a comment, in any language. */
const LINE_DIRECTIVE = /(?:#|\/\/|\{?\/\*{1,9}|<!--)\s{0,9}(?:highlight|hide)-line\s*(?:-->|\*\/\}?)?/;
/** Languages of ours that Gatsby shows as plain text. */
const NOT_IN_PRISM = /^(?:mdx|astro|svelte|vue)$/;

type State = "highlight" | "hide";

/**
 * gatsby-remark-prismjs finds its directives in the HTML that Prism wrote. So the language need not have such
 * comments, but Prism must know it, and must not have cut the directive into tokens.
 */
export function gatsby(): Preset {
  return {
    translate(draft, renderer) {
      const code = draft.lines.join("\n");
      const hasDirectives = draft.setting("directives") !== false && DIRECTIVE.test(code);
      if (hasDirectives) draft.options.directives = false;
      const edges = hasDirectives || code.includes("\u00a0") ? tokenEdges(code, draft.language, renderer) : undefined;
      if (!edges) return;
      // Prism writes a no-break space as a space, so that pasted code runs.
      draft.lines = code.replaceAll("\u00a0", " ").split("\n");
      // Lines named on the fence turn the comments off.
      if (hasDirectives && !draft.options.highlight) obeyDirectives(draft, wholeDirectives(draft.lines, edges));
    },
  };
}

/** Each offset at which one of Prism's tokens begins or ends; nothing if Prism lacks the language. */
function tokenEdges(code: string, language: string, renderer: Renderer): Set<number> | undefined {
  if (NOT_IN_PRISM.test(language)) return undefined;
  let isKnown = true;
  const onWarning = (warning: Warning): void => {
    isKnown &&= warning.code !== "unknown-language";
  };
  const { tokenize } = renderer.withDefaults({ strict: false, onWarning });
  const edges = new Set<number>();
  let offset = 0;
  const visit = (content: TokenStream[number] | TokenStream): void => {
    if (Array.isArray(content)) content.forEach(visit);
    else if (typeof content !== "string") visit(content.content);
    else {
      offset += content.length;
      edges.add(offset);
    }
  };
  visit(tokenize(code, language.startsWith("diff-") ? "diff" : language));
  return isKnown ? edges : undefined;
}

/** For each line, the parts of its directive, if it has one within a single token. */
function wholeDirectives(lines: string[], edges: Set<number>): string[][] {
  let next = 0;
  return lines.map((line) => {
    const match = DIRECTIVE.exec(line);
    const start = next + (match?.index ?? 0);
    next += line.length + 1;
    if (!match) return [];
    const isWhole = (text: string): boolean =>
      !text.split("").some((_, index) => index > 0 && edges.has(start + index));
    const [text, name, scope] = match;
    if (isWhole(text)) return match.slice(1);
    // Bash cuts a range's braces off.
    return isWhole(`${name}-${scope}`) ? [name, scope] : [];
  });
}

function obeyDirectives(draft: Draft, directives: string[][]): void {
  const open = new Set<State>();
  for (const [index, [name, scope, range = ""]] of directives.entries()) {
    const state = name as State;
    // An end that closes nothing is shown.
    if (scope === "end" ? open.delete(state) : scope && scope !== "line") draft.add("hide", index);
    for (const each of open) draft.add(each, index);
    if (scope === "start") open.add(state);
    else if (scope === "next-line") draft.add(state, index + 1);
    else if (scope === "line") {
      draft.add(state, index);
      draft.lines[index] = withoutComment(draft.lines[index]);
    } else if (scope === "range") {
      for (const [first, last] of rangesOf(range)) {
        for (let at = index + first; at <= index + last && at < draft.lines.length; at++) draft.add(state, at);
      }
    }
  }
}

function withoutComment(line: string): string {
  const comment = LINE_DIRECTIVE.exec(line);
  return comment ? line.slice(0, comment.index).trimEnd() + line.slice(comment.index + comment[0].length) : line;
}
