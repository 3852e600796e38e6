import { join, resolve } from "node:path";
import type { Plugin, Source } from "@fenceline/core";
import { type Check, checkOptions, OBJECT } from "../check-options.ts";
import { absolutePath, FOLDER } from "../folder.ts";
import type { Outcome, Problem } from "./analysis.ts";
import { Cache } from "./cache.ts";
import { Compiler } from "./compiler.ts";
import { Sample } from "./sample.ts";
import { Annotated, show } from "./show.ts";
import { ABSENT, Stamps } from "./stamps.ts";

/** Options of the plugin that shows types. */
export interface TwoslashOptions {
  /** A folder in which to keep the compiler's answers. `true` is `node_modules/.cache/fenceline` in the root. */
  cache?: boolean | string | URL;
  /** As in tsconfig.json, for every block. */
  compilerOptions?: Record<string, unknown>;
  /** Files that every block can see, by name: `{ "globals.d.ts": "declare const VERSION: string" }`. */
  extraFiles?: Record<string, string>;
  /** The folder from which imports are resolved. Default: the working folder. */
  root?: string | URL;
}

const CHECKS: Record<keyof TwoslashOptions, Check> = {
  cache: {
    expected: `true, false or ${FOLDER.expected}`,
    accepts: (value) => typeof value === "boolean" || FOLDER.accepts(value),
  },
  compilerOptions: OBJECT,
  extraFiles: {
    expected: "an object of texts",
    accepts: (value) =>
      OBJECT.accepts(value) && Object.values(value as object).every((text) => typeof text === "string"),
  },
  root: FOLDER,
};

const EXTENSIONS = new Map(
  Object.entries({ typescript: "ts", ts: "ts", tsx: "tsx", javascript: "js", js: "js", jsx: "jsx" }),
);

/** Shows TypeScript's types, documentation and errors in fences that say `twoslash`. */
export default function twoslash(options: TwoslashOptions = {}): Plugin {
  checkOptions("twoslash", options, CHECKS);
  const root = absolutePath(options.root ?? ".");
  const analyse = createAnalyser(root, options);

  return {
    name: "twoslash",
    load(source) {
      const { code, languageId, options: blockOptions } = source;
      if (!blockOptions.meta?.twoslash || !code.trim()) return undefined;
      const extension = EXTENSIONS.get(languageId.replace(/^diff-/, ""));
      if (!extension) {
        source.warn("bad-twoslash", `Twoslash reads TypeScript and JavaScript, but this block is "${languageId}".`);
        return undefined;
      }
      const sample = new Sample(code, languageId.startsWith("diff-"));
      const { analysis, files = {} } = analyse(sample.text, extension, source);
      for (const [file] of Object.entries(files).filter(isProjectSource)) source.dependOn(resolve(root, file));
      for (const problem of analysis.problems) report(problem, sample, source);
      if (analysis.emitted) return analysis.emitted;
      const kept = sample.kept(analysis);
      return {
        code: kept.map((index) => `${sample.lines[index]}\n`).join(""),
        meta: { ...blockOptions.meta, twoslash: new Annotated(sample, kept, analysis.findings) },
      };
    },
    markLines(block) {
      const annotated = block.options.meta?.twoslash;
      if (annotated instanceof Annotated) show(block, annotated);
    },
  };
}

function createAnalyser(root: string, { cache: where, compilerOptions, extraFiles }: TwoslashOptions) {
  const settings = { compilerOptions, extraFiles };
  const stamps = new Stamps(root);
  const folder = where === true ? join(root, "node_modules/.cache/fenceline") : where && absolutePath(where);
  const cache = folder ? new Cache(folder, settings, stamps) : undefined;
  let compiler: Compiler | undefined;

  return (sample: string, extension: string, { warn }: Source): Outcome => {
    const known = cache?.read(sample, extension);
    if (known) return known;
    compiler ??= new Compiler(root, settings, stamps);
    const outcome = compiler.analyse(sample, extension);
    cache?.write(sample, extension, outcome, (message) => warn("bad-cache", message));
    return outcome;
  };
}

function isProjectSource([file, stamp]: [string, string]): boolean {
  return stamp !== ABSENT && !file.includes("node_modules") && /\.(?:[cm]?[jt]sx?|json)$/.test(file);
}

function report({ code, message, offset }: Problem, sample: Sample, { options, warn }: Source): void {
  const block = options.documentPath ? `a block in ${options.documentPath}` : "the block";
  const place = offset === undefined ? `In ${block}` : `On line ${sample.positionOf(offset).line + 1} of ${block}`;
  warn(code, `${place}: ${message}`);
}
