import { basename, extname } from "node:path";
import { isPlain } from "@fenceline/core/internal";
import { allLanguages } from "@fenceline/grammars";

const NAMES = new Set(allLanguages.flatMap(({ id, aliases }) => [id, ...aliases]));

/** Files whose extension says nothing, or the wrong thing. */
const FILE_NAMES = new Map(
  Object.entries({
    "cmakelists.txt": "cmake",
    "go.mod": "go-module",
    "cargo.lock": "toml",
    "poetry.lock": "toml",
    "uv.lock": "toml",
    "composer.lock": "json",
    "nginx.conf": "nginx",
    gnumakefile: "makefile",
    pipfile: "toml",
    podfile: "ruby",
    vagrantfile: "ruby",
    ".babelrc": "json",
    ".eslintrc": "json",
    ".prettierrc": "json",
    ".profile": "bash",
    ".bash_profile": "bash",
  }),
);

const INTERPRETERS = new Map(Object.entries({ deno: "ts", bun: "ts", tsx: "ts", rscript: "r", tclsh: "tcl" }));

function known(name: string | undefined): string | undefined {
  return name && (NAMES.has(name) || isPlain(name)) ? name : undefined;
}

/** The language that a file's name or `#!` line gives, if they give one. */
export function detectLanguage(file: string | undefined, text: string): string | undefined {
  const name = basename(file ?? "").toLowerCase();
  const parts = name.split(".").filter(Boolean);
  return (
    FILE_NAMES.get(name) ??
    known(extname(name).slice(1)) ??
    interpreterOf(text) ??
    // `Makefile`, `.gitignore`, `Dockerfile.dev`, `.env.local`, `config.json.example`.
    (name.startsWith(".") || parts[0]?.endsWith("file") ? known(parts[0]) : undefined) ??
    (parts.length > 2 ? known(parts.at(-2)) : undefined)
  );
}

function interpreterOf(text: string): string | undefined {
  const words = /^#!(.{1,200})/.exec(text)?.[1].trim().split(/\s+/) ?? [];
  const program = words.map((word) => basename(word)).find((word) => word !== "env" && !/^-|=/.test(word));
  const name = program?.toLowerCase().replace(/[\d.]+$/, "");
  return INTERPRETERS.get(name ?? "") ?? known(name);
}
