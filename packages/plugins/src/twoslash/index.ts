import { join, resolve } from "node:path";
import type { Plugin, Source } from "@fenceline/core";
import { type Check, checkOptions, OBJECT } from "../check-options.ts";
import { absolutePath, FOLDER } from "../folder.ts";
import { Included } from "../included.ts";
import type { Job, Outcome, Problem } from "./analysis.ts";
import { Cache } from "./cache.ts";
import { Compiler } from "./compiler.ts";
import { ABSENT, Disk, type Fact } from "./disk.ts";
import { hasVue } from "./peers.ts";
import { Sample } from "./sample.ts";
import { Annotated, show } from "./show.ts";
import { Snippets } from "./snippets.ts";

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
  Object.entries({ typescript: "ts", ts: "ts", tsx: "tsx", javascript: "js", js: "js", jsx: "jsx", vue: "vue" }),
);

/** Shows TypeScript's types, documentation and errors in fences that say `twoslash`. */
export default function twoslash(options: TwoslashOptions = {}): Plugin {
  checkOptions("twoslash", options, CHECKS);
  const root = absolutePath(options.root ?? ".");
  const analyse = createAnalyser(root, options);
  const snippets = new Snippets();

  return {
    name: "twoslash",
    load(source) {
      const { options: blockOptions } = source;
      const sample = blockOptions.meta?.twoslash && source.code.trim() ? sampleOf(source, snippets) : undefined;
      if (!sample) return undefined;
      const { analysis, facts } = analyse(sample.job, source);
      for (const [, file] of facts.filter(isProjectSource)) source.dependOn(resolve(root, file));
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

/** Warns and gives nothing if the block cannot be compiled. */
function sampleOf(source: Source, snippets: Snippets): Sample | undefined {
  const { languageId, options, warn } = source;
  const extension = EXTENSIONS.get(languageId.replace(/^diff-/, ""));
  if (!extension) {
    warn("bad-twoslash", `Twoslash reads TypeScript, JavaScript and Vue, but this block is "${languageId}".`);
    return undefined;
  }
  if (extension === "vue" && !hasVue()) {
    warn("bad-twoslash", "Types in Vue need one more package: npm install --save-dev twoslash-vue");
    return undefined;
  }
  const code = snippets.expand(source);
  if (code === undefined) return undefined;
  const isDiff = languageId.startsWith("diff-");
  const file = options.meta?.included;
  // Notation that divides or emits the text must not take the rest of the file along.
  const standsInFile = file instanceof Included && file.code === code && !isDiff && !/@filename|@showEmit/.test(code);
  return new Sample(code, extension, isDiff, standsInFile ? file : undefined);
}

function createAnalyser(root: string, { cache: where, compilerOptions, extraFiles }: TwoslashOptions) {
  const settings = { compilerOptions, extraFiles };
  const disk = new Disk(root);
  const folder = where === true ? join(root, "node_modules/.cache/fenceline") : where && absolutePath(where);
  const cache = folder ? new Cache(folder, settings, disk) : undefined;
  let compiler: Compiler | undefined;

  return (job: Job, { warn }: Source): Outcome => {
    const known = cache?.read(job);
    if (known) return known;
    compiler ??= new Compiler(disk, settings);
    const outcome = compiler.analyse(job);
    cache?.write(job, outcome, (message) => warn("bad-cache", message));
    return outcome;
  };
}

function isProjectSource([topic, file, answer]: Fact): boolean {
  return topic === "content" && answer !== ABSENT && !file.includes("node_modules");
}

function report({ code, message, offset }: Problem, sample: Sample, { options, warn }: Source): void {
  // The rest of an included file is for its own project to check, with that project's options.
  if (sample.job.path && offset !== undefined && !sample.holds(offset)) return;
  const block = options.documentPath ? `a block in ${options.documentPath}` : "the block";
  const place = offset === undefined ? `In ${block}` : `On line ${sample.positionOf(offset).line + 1} of ${block}`;
  warn(code, `${place}: ${message}`);
}
