import { join } from "node:path";
import type { Project } from "../project.ts";
import { type BuiltSite, SAMPLE } from "./built-site.ts";

const python = { language: "python", text: SAMPLE };
const unnamed = { language: "text", text: "no language" };

export function hugo(project: Project): BuiltSite[] {
  const variants: [string, string, string[]][] = [
    ["styles", "true", []],
    ["minified", "true", ["--minify"]],
    ["classes", "false", []],
  ];
  return variants.map(([name, noClasses, flags]) => ({
    name: `hugo-${name}`,
    build: (output) =>
      project.run(["hugo", "--quiet", "--cacheDir", join(project.folder, "cache"), "-d", output, ...flags], "hugo", {
        HUGO_MARKUP_HIGHLIGHT_NOCLASSES: noClasses,
      }),
    summary: [/^Rendered 5 blocks/, /^Left 1 block in a language that is not known \(modula2\)/],
    blocks: [
      python,
      { ...python, first: 9, highlighted: [2] },
      { ...python, title: "a.py", first: 1, highlighted: [2, 3] },
      { language: "dockerfile", text: 'FROM debian\n\nRUN make\n\nCMD ["app"]', highlighted: [5] },
      unnamed,
    ],
    ids: ["t-9", "t-12", "i-1", "i-3"],
  }));
}

export function jekyll(project: Project): BuiltSite[] {
  return [
    {
      name: "jekyll",
      build: (output) => project.run(["jekyll", "build", "--quiet", "-d", output], "jekyll", { LC_ALL: "C.UTF-8" }),
      summary: [/^Rendered 4 blocks/, /^Left 1 block in a language that is not known \(lasso\)/],
      blocks: [python, { ...python, first: 1 }, python, { ...unnamed, language: "plaintext" }],
      ids: ["first"],
    },
  ];
}
