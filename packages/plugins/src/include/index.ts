import { dirname, resolve } from "node:path";
import type { Changes, Plugin, Source } from "@fenceline/core";
import { decode, detectLanguage, encodingNamed } from "@fenceline/files";
import { checkOptions } from "../check-options.ts";
import { absolutePath, FOLDER } from "../folder.ts";
import { Included } from "../included.ts";
import { type Excerpt, excerptOf } from "./excerpt.ts";
import { readWithin } from "./read-within.ts";

/** Options of the plugin that includes files. */
export interface IncludeOptions {
  /** Nothing outside this folder is read. Paths count from it where a block has no document. Default: the working folder. */
  root?: string | URL;
}

const FROM_ROOT = "<rootDir>/";

/** Fills an empty fence that says `file=./a.ts`, `file=./a.ts#L3-L9` or `file=./a.ts#region`. */
export default function include(options: IncludeOptions = {}): Plugin {
  checkOptions("include", options, { root: FOLDER });
  const root = absolutePath(options.root ?? ".");

  return {
    name: "include",
    load(source) {
      const file = source.options.meta?.file;
      // On a fence that has code, `file` is a label, as in Hugo's manual.
      if (file === undefined || typeof file === "boolean" || source.code.trim()) return undefined;
      const warnings: string[] = [];
      let changes: Changes;
      try {
        changes = fill(source, String(file), root, (message) => warnings.push(message));
      } catch (error) {
        warnings.push((error as Error).message);
        changes = showing((error as Error).message);
      }
      // Not sooner: under `strict` a warning throws, and must not be taken for a failure to read.
      for (const message of warnings) source.warn("bad-include", message);
      return changes;
    },
  };
}

function fill({ options, dependOn }: Source, wanted: string, root: string, warn: (message: string) => void): Changes {
  const [, name, part] = /^(.*?)(?:#([^#/\\]*))?$/s.exec(wanted) as RegExpExecArray;
  const { documentPath, meta } = options;
  const path = name.startsWith(FROM_ROOT)
    ? resolve(root, name.slice(FROM_ROOT.length))
    : resolve(documentPath ? dirname(absolutePath(documentPath)) : root, name);
  const chosen = meta?.encoding === undefined ? undefined : encodingNamed(String(meta.encoding));
  const text = decode(readWithin(root, path, name, dependOn), { name, chosen, setting: "encoding=NAME", warn });
  const lines = text.replace(/\n$/, "").split("\n");
  const { code, rows }: Excerpt = part ? excerptOf(lines, part, name, warn) : { code: text, rows: [...lines.keys()] };
  return {
    code,
    language: options.language ?? detectLanguage(path, text),
    lineNumberStart: options.lineNumberStart ?? (part ? (rows[0] ?? 0) + 1 : undefined),
    meta: { ...meta, included: new Included(path, lines, rows, code) },
  };
}

/** A block that says what went wrong, without the options that were meant for the file's lines. */
function showing(problem: string): Changes {
  const forLines =
    "highlight ins del focus warning hide collapse outputLines marks annotations labels lineClasses meta";
  const unset = Object.fromEntries(forLines.split(" ").map((name) => [name, undefined]));
  return { ...unset, code: problem, language: "text", error: "1", lineNumbers: false, prompt: false, wordWrap: true };
}
