import { allLanguages } from "@fenceline/grammars";
import { expect, test } from "vitest";
import { EXTENSIONS, TITLES } from "../../grammars/src/labels.ts";
import { configure } from "../src/languages/configure.ts";
import { completeLibrary } from "../src/languages/library.ts";
import { ALL_PARTS } from "../src/parts/all.ts";

const registry = configure(completeLibrary(allLanguages, {}, ALL_PARTS), [{ id: "mine", grammar: {} }], {
  conf: "nginx",
  raw: "text",
});

test.each([
  ["ts", "TypeScript", "ts"],
  ["MJS", "JavaScript", "mjs"],
  ["c#", "C#", "cs"],
  ["html", "HTML", "html"],
  ["svg", "SVG", "svg"],
  ["zsh", "Zsh", "zsh"],
  ["psql", "PostgreSQL", "sql"],
  ["vue", "Vue", "vue"],
  ["conf", "nginx", "conf"],
  ["diff-py", "Python", "py"],
  [undefined, "Text", "txt"],
  ["raw", "Text", "txt"],
  ["mine", "mine", "txt"],
  ["constructor", "constructor", "txt"],
])("%s is called %s, and its files end in .%s", (name, title, extension) => {
  const names = registry.namesOf(name);
  expect([names.title, names.extension]).toEqual([title, extension]);
});

test("every title and extension is that of a language", () => {
  expect(Object.keys({ ...TITLES, ...EXTENSIONS }).filter((name) => !registry.find(name))).toEqual([]);
});
