import type { BlockState, Pass } from "../../block/block.ts";
import type { LineState } from "../../block/line.ts";
import { languageOfFile } from "../../fence/file-name.ts";
import { isPlain } from "../../languages/registry.ts";
import { startInCode } from "./hunk-start.ts";
import type { PatchLine } from "./read-patch.ts";

type Sides<T> = [before: T, after: T];

/** Git quotes a name that is not plain ASCII, and `diff` puts a tab and a time after it. */
const NAME_LINE = /^(?:---|\+\+\+) "?([^\t]*?)"?(?:\t.*)?$/;
/** Abridged patches keep only this line. The new name comes last. */
const GIT_LINE = /^diff --(?:git|cc) .*?([^\s"]{1,255})"?$/;
const MAX_HEADER_LENGTH = 1000;

/** The old and the new text of a hunk are each valid code; the two interleaved are not. */
export function sidesOf(hunk: LineState[], patch: PatchLine[], languages: Sides<string>): Pass[] {
  return ["deleted", "inserted"].map((side, index) => ({
    language: languages[index],
    lines: hunk.filter(({ number }) => [side, "context"].includes(patch[number - 1].role)),
  }));
}

/** Colours each file of a patch as the language of its name. A patch that names no such file keeps a diff's colours. */
export function colourByFileNames(block: BlockState, hunks: LineState[][], patch: PatchLine[]): void {
  const { highlighter, lines } = block;
  const languageOf = (name: string): string => languageOfFile(name, (found) => highlighter.knows(found)) ?? "text";
  const passes: Pass[] = [];
  let names: Sides<string> = ["", ""];
  let read = 0;
  for (const hunk of hunks) {
    for (; read < hunk[0].number - 1; read++) names = namesAfter(lines.all[read].text, names);
    read += hunk.length;
    const sides = sidesOf(hunk, patch, [languageOf(names[0]), languageOf(names[1])]);
    for (const side of sides) {
      if (!isPlain(side.language)) passes.push(startInCode(side, highlighter.registry.namesOf(side.language).id));
    }
  }
  if (passes.length === 0) return;
  block.passes = passes;
  // Its comments are now known as such, but a patch with a line taken out would not apply.
  block.options.directives = false;
}

function namesAfter(header: string, names: Sides<string>): Sides<string> {
  if (header.length > MAX_HEADER_LENGTH) return names;
  if (header.startsWith("diff ")) {
    const name = GIT_LINE.exec(header)?.[1] ?? "";
    return [name, name];
  }
  const name = NAME_LINE.exec(header)?.[1];
  if (name === undefined) return names;
  if (header[0] === "-") return [name, name];
  // A backup such as `main.c.orig` is in the language of the file.
  return [/\.(?:orig|old|bak)$|~$/.test(names[0]) ? name : names[0], name];
}
