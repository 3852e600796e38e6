// ERB and EEx: one parser finds the tags, and another reads the program that their code makes. The HTML is not judged.
import type { Label, Oracle } from "../oracle.ts";
import { labelByTreeSitter } from "../tree-sitter.ts";
import { rolesIn } from "./scripting.ts";

export default {
  parser: "tree-sitter",
  files: { erb: /\.erb$/, eex: /\.l?eex$/ },
  async label(text, language) {
    const parts = await labelByTreeSitter("embedded_template", text, ({ type, start }) => {
      if (type === "code") return text.startsWith("!--", start) ? "comment" : "code";
      return type === "comment" ? "comment" : undefined;
    });
    if (!parts) return undefined;
    const code = parts.filter(({ role }) => role === "code");
    // The same offsets, with a line break in place of each closer.
    const program = code.reduce((sum, { start, end }) => `${sum.padEnd(start)}${text.slice(start, end)}\n`, "");
    const inner = language === "erb" ? "ruby" : "elixir";
    const labels = await labelByTreeSitter(inner, program, rolesIn(inner, program));
    if (!labels) return undefined;
    const all: Label = { start: 0, end: text.length, role: "either" };
    const between = code.map(
      ({ end }, index): Label => ({ ...all, start: end, end: code[index + 1]?.start ?? all.end }),
    );
    return [all, ...code, ...labels, ...between, ...parts.filter(({ role }) => role === "comment")];
  },
} satisfies Oracle;
