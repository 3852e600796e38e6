import { basename } from "node:path";
import { isPlain, languageOfFile } from "@fenceline/core/internal";
import { allLanguages } from "@fenceline/grammars";

const NAMES = new Set(allLanguages.flatMap(({ id, aliases }) => [id, ...aliases]));

const INTERPRETERS = new Map(Object.entries({ deno: "ts", bun: "ts", tsx: "ts", rscript: "r", tclsh: "tcl" }));

const knows = (name: string): boolean => NAMES.has(name) || isPlain(name);

/** The language that a file's name or `#!` line gives, if they give one. */
export function detectLanguage(file: string | undefined, text: string): string | undefined {
  return languageOfFile(file ?? "", knows, interpreterOf(text));
}

function interpreterOf(text: string): string | undefined {
  const words = /^#!(.{1,200})/.exec(text)?.[1].trim().split(/\s+/) ?? [];
  const program = words.map((word) => basename(word)).find((word) => word !== "env" && !/^-|=/.test(word));
  const name = program?.toLowerCase().replace(/[\d.]+$/, "");
  return INTERPRETERS.get(name ?? "") ?? name;
}
