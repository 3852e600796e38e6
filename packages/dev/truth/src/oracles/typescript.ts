import ts from "typescript";
import type { Oracle } from "../oracle.ts";
import { labelScript } from "../script-labels.ts";

const { JSX, TS, TSX } = ts.ScriptKind;
/** Fences that are named `ts` often hold JSX, so they get a second try. */
const SCRIPT_KINDS: Record<string, ts.ScriptKind[]> = {
  javascript: [JSX],
  jsx: [JSX],
  typescript: [TS, TSX],
  tsx: [TSX],
};
/** What a fence may have left out around its text. */
const SURROUNDINGS = [
  ["", ""],
  ["(\n", "\n)"],
  ["({\n", "\n})"],
  ["class A {\n", "\n}"],
  ["interface A {\n", "\n}"],
];

export default {
  parser: "typescript",
  files: { javascript: /\.[cm]?js$/, jsx: /\.jsx$/, typescript: /\.[cm]?ts$/, tsx: /\.tsx$/ },
  label(text, language, path) {
    for (const [before, after] of /\.mdx?$/i.test(path) ? SURROUNDINGS : SURROUNDINGS.slice(0, 1)) {
      for (const scriptKind of SCRIPT_KINDS[language]) {
        const labels = labelScript(before + text + after, scriptKind, -before.length);
        if (labels)
          return labels.filter(({ end }) => end > 0).map((label) => ({ ...label, start: Math.max(0, label.start) }));
      }
    }
    return undefined;
  },
} satisfies Oracle;
