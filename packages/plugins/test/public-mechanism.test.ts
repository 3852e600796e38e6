import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const source = fileURLToPath(new URL("../src/", import.meta.url));
const importsOf = (file) =>
  ts.preProcessFile(readFileSync(source + file, "utf8")).importedFiles.map(({ fileName }) => fileName);
const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith(".ts"));

test("the plugins take nothing from the renderer but its public entry", () => {
  const outside = files.flatMap(importsOf).filter((name) => /^@fenceline\/|^fenceline|^\.\.\/\.\./.test(name));
  expect([...new Set(outside)].sort()).toEqual(["@fenceline/core", "@fenceline/files"]);
});

test("links needs nothing of Node's", () => {
  const needed = [...files.filter((file) => file.startsWith("links")), "check-options.ts", "suggest.ts"];
  const outside = needed.flatMap(importsOf).filter((name) => !name.startsWith("./"));
  expect([...new Set(outside)].sort()).toEqual(["../check-options.ts", "@fenceline/core", "leven"]);
});
