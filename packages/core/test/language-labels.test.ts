import { allLanguages } from "@fenceline/grammars";
import { expect, test } from "vitest";
import { EXTENSIONS, TITLES } from "../../grammars/src/labels.ts";
import { Registry } from "../src/languages/registry.ts";

const registry = new Registry(allLanguages, [{ id: "mine", grammar: {} }], { conf: "nginx", raw: "text" }, false);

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
  expect(registry.namesOf(name)).toMatchObject({ title, extension });
});

test("every title and extension is that of a language", () => {
  expect(Object.keys({ ...TITLES, ...EXTENSIONS }).filter((name) => !registry.find(name))).toEqual([]);
});
