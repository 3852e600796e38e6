// The generators that make one page of one file.
import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Project } from "../project.ts";
import { type BuiltSite, copied, SAMPLE, type Shown } from "./built-site.ts";

const python = { language: "python", text: SAMPLE };
const unnamed = { language: "text", text: "no language" };
const RUBY = 'require "sinatra"\n\nget "/hi" do\n  "Hello"\nend';

export function asciidoctor(project: Project): BuiltSite[] {
  // With what each highlighter writes of the second block's numbers and highlight.
  const variants: [string, string[], Partial<Shown>][] = [
    ["plain", [], {}],
    ["icons", ["icons=font"], {}],
    ["rouge", ["icons=font", "source-highlighter=rouge"], { first: 9, highlighted: [2] }],
    ["pygments", ["icons=image", "source-highlighter=pygments"], { first: 9, highlighted: [2] }],
    ["coderay", ["source-highlighter=coderay"], { first: 9 }],
  ];
  return variants.map(([name, attributes, second]) => ({
    name: `asciidoctor-${name}`,
    build: (output) =>
      project.run(
        ["asciidoctor", ...attributes.flatMap((each) => ["-a", each]), "-D", output, "index.adoc"],
        "asciidoctor",
        { LC_ALL: "C.UTF-8" },
      ),
    summary: [/^Rendered 5 blocks/],
    blocks: [
      python,
      { ...python, ...second },
      { language: "ruby", text: RUBY, callouts: ['"1"', '"2 3"', '"4"'] },
      { language: "xml", text: "<a>\n</a>", callouts: ['"1"'] },
      unnamed,
    ],
    ids: ["named"],
    checkOwn: async ({ page }) => assert.equal(await copied(page, 2), RUBY),
  }));
}

export function pandoc(project: Project): BuiltSite[] {
  return [
    {
      name: "pandoc",
      build(output) {
        mkdirSync(output, { recursive: true });
        return project.run(["pandoc", "--standalone", "-o", join(output, "index.html"), "pandoc/index.md"]);
      },
      summary: [/^Rendered 4 blocks/, /^Left 1 block in a language that is not known \(modula2\)/],
      blocks: [python, { ...python, first: 9 }, { language: "zig", text: "const a = 1;" }, unnamed],
      ids: ["cb1", "cb1-2", "named", "named-12"],
    },
  ];
}
