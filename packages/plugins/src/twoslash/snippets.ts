// `// @include: name` stands for the code of an earlier fence that says `include name`, as in @shikijs/twoslash.
import type { Source } from "@fenceline/core";
import { suggest } from "../suggest.ts";

const INCLUDE = /^[ \t]*\/\/ ?@include: (.*?)[ \t]*$/gm;
/** `// - setup` ends a part of the snippet, which is then also known as `name-setup`. */
const PART_END = /^\s*\/\/ - (\S+)/;

export class Snippets {
  private readonly latest = new Map<string, string>();
  /** Hosts render documents in any order, and some at once, so a document's own snippet comes first. */
  private readonly byDocument = new Map<string, string>();

  /** The code with its snippets, or nothing if one is missing. If the fence names a snippet, this becomes it. */
  expand({ code, options: { meta = {}, documentPath = "" }, warn }: Source): string | undefined {
    let missing: string | undefined;
    const expanded = code.replace(INCLUDE, (line, name: string) => {
      const snippet = this.byDocument.get(`${name}\n${documentPath}`) ?? this.latest.get(name);
      if (snippet === undefined) missing ??= name;
      return snippet ?? line;
    });
    if (missing !== undefined) {
      const nearest = suggest(missing, [...this.latest.keys()]);
      warn("bad-twoslash", `No earlier fence says "twoslash include ${missing}".${nearest}`);
      return undefined;
    }
    const name = nameIn(meta);
    for (const [partName, text] of name ? partsOf(name, expanded) : []) {
      this.latest.set(partName, text);
      this.byDocument.set(`${partName}\n${documentPath}`, text);
    }
    return expanded;
  }
}

/** From `include=name`, or from `include name`, which a fence reads as two words. */
function nameIn(meta: Record<string, unknown>): string | undefined {
  if (meta.include !== true) return meta.include ? String(meta.include) : undefined;
  const words = Object.keys(meta);
  return words[words.indexOf("include") + 1];
}

function partsOf(name: string, code: string): [name: string, text: string][] {
  const parts: [string, string][] = [];
  const lines: string[] = [];
  for (const line of code.replace(/\r?\n$/, "").split(/\r?\n/)) {
    const part = PART_END.exec(line)?.[1];
    if (part) parts.push([`${name}-${part}`, lines.join("\n")]);
    else lines.push(line);
  }
  return [...parts, [name, lines.join("\n")]];
}
