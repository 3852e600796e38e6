import { rangesOf } from "../options/line-set.ts";
import type { Draft } from "./draft.ts";
import type { Preset } from "./preset.ts";

const DIRECTIVE = /(highlight|hide)-(next-line|line|start|end|range)(?:\{([^}]{1,200})\})?/;
/** Any of these signs makes a comment, in any language. */
const LINE_DIRECTIVE = /(?:#|\/\/|\{?\/\*{1,9}|<!--)\s{0,9}(?:highlight|hide)-line\s*(?:-->|\*\/\}?)?/;

type State = "highlight" | "hide";

/** gatsby-remark-prismjs finds its directives in the text, whether or not the language has such comments. */
export function gatsby(): Preset {
  return {
    translate(draft) {
      if (draft.setting("directives") === false || !draft.lines.some((line) => DIRECTIVE.test(line))) return;
      draft.options.directives = false;
      // Lines named on the fence turn the comments off.
      if (!draft.options.highlight) obeyDirectives(draft);
    },
  };
}

function obeyDirectives(draft: Draft): void {
  const open = new Set<State>();
  for (const [index, line] of draft.lines.entries()) {
    const [, name, scope, range = ""] = DIRECTIVE.exec(line) ?? [];
    const state = name as State;
    // An end that closes nothing is shown.
    if (scope === "end" ? open.delete(state) : scope && scope !== "line") draft.add("hide", index);
    for (const each of open) draft.add(each, index);
    if (scope === "start") open.add(state);
    else if (scope === "next-line") draft.add(state, index + 1);
    else if (scope === "line") {
      draft.add(state, index);
      draft.lines[index] = withoutComment(line);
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
