// twoslash-vue turns a component into TSX, has twoslash compile that, and maps the answers back.
import type { NodeWithoutPosition, TwoslashOptions } from "twoslash";
import type { Compiled } from "./analysis.ts";
import { loadVue, type Peers } from "./peers.ts";

const HELPERS = ["template-helpers.d.ts", "props-fallback.d.ts"];

/** Where a script that names no language can be given one. */
const WITHOUT_LANGUAGE = /(?<=^<script)(?=[\s>])(?![^>]*\blang=)/gm;
const LANGUAGE = ' lang="ts"';

/** For JavaScript, Vue writes its types as comments, which mean nothing in TSX: every tag would be an error. */
function asTypeScript(text: string): [text: string, offsetAsTyped: (offset: number) => number] {
  const ends = Array.from(text.matchAll(WITHOUT_LANGUAGE), ({ index }, count) => index + (count + 1) * LANGUAGE.length);
  return [
    text.replace(WITHOUT_LANGUAGE, LANGUAGE),
    (offset) => offset - ends.filter((end) => end <= offset).length * LANGUAGE.length,
  ];
}

export function compileVue({ ts, twoslash }: Peers): (text: string, options: TwoslashOptions) => Compiled {
  const { createTwoslasher, typesFolder } = loadVue();
  // The TSX names these by their way from the working folder, where it need not stand.
  const helpers = HELPERS.map((name) => `/// <reference path="${typesFolder}/${name}" />\n`).join("");
  const { optionDeclarations } = ts as unknown as {
    optionDeclarations: Parameters<typeof twoslash.findFlagNotations>[2];
  };

  return (text, options) => {
    const [compiled, asTyped] = asTypeScript(text);
    const { code, meta, nodes } = createTwoslasher(options)(compiled, "vue", {
      compilerOptions: options.compilerOptions,
      extraFiles: { ...options.extraFiles, "__vue-helpers.d.ts": helpers },
      // So that the nodes keep their offsets.
      handbookOptions: { ...options.handbookOptions, keepNotations: true },
    });
    // It blanks the flags before twoslash sees them, and so loses the tags and the mistakes among them.
    const flagNotations = twoslash.findFlagNotations(text, options.customTags ?? [], optionDeclarations);
    const tags = flagNotations
      .filter(({ type }) => type === "tag")
      .map(({ name, end, value }): NodeWithoutPosition => ({ type: "tag", name, start: end, length: 0, text: value }));
    const keepNotations = flagNotations.some(({ name, value }) => name === "keepNotations" && value !== "false");
    const handbookOptions = { ...meta.handbookOptions, keepNotations };
    // One name in a template is several in the TSX.
    const once = new Map(nodes.map((node) => [`${node.type} ${node.start} ${"code" in node && node.code}`, node]));
    const placed = Array.from(once.values(), (node) => ({ ...node, start: asTyped(node.start) }));
    const removals = meta.removals.map(([from, to]): [number, number] => [asTyped(from), asTyped(to)]);
    return { code, meta: { ...meta, flagNotations, handbookOptions, removals }, nodes: [...placed, ...tags] };
  };
}
