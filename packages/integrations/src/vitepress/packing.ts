// A page's full script repeats its HTML, for visits without a page load. Blocks are packed there, as in Docusaurus.
import { pack } from "../packing/pack.ts";
import { EDGE } from "./unpack-static.ts";

/** As Vue's compiler writes it. VitePress looks for the same call to make `*.lean.js`, so that part stays as it is. */
const STATIC_NODE = /\b_createStaticVNode\(("(?:[^"\\\n]|\\.)*"), (\d+)\)/g;
const LINES = /(?<=<code[^<>]*>)<span class="fl-line.*?(?=<\/code>)/gs;

/** A compiled page with its blocks packed, or nothing if it has none. */
export function withPackedBlocks(code: string): string | undefined {
  const packed = code.replace(STATIC_NODE, (call, literal: string, count: string) => {
    const html: string = JSON.parse(literal);
    if (!html.includes("fl-line") || html.includes(EDGE)) return call;
    const shorter = html.replace(LINES, (lines) => EDGE + pack(lines) + EDGE);
    return `$fl(_createStaticVNode(${JSON.stringify(shorter)}, ${count}))`;
  });
  return packed === code ? undefined : packed;
}

/** A Vite plugin, for the browser's bundle of a build. */
export const packingPlugin: object = {
  name: "fenceline:packing",
  enforce: "post",
  apply: "build",
  transform(code: string, id: string, options?: { ssr?: boolean }) {
    const packed = !options?.ssr && id.endsWith(".md") && withPackedBlocks(code);
    return packed ? { code: packed, map: null } : undefined;
  },
};
