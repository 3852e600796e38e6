import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url), "utf8");

test("each recipe with a file's name is the file that the slow checks run", () => {
  const recipes = [...read("docs/run-time.md").matchAll(/^```\w+ title="(.+)"\n([\s\S]*?)^```$/gm)];
  expect(recipes).toHaveLength(4);
  for (const [, name, code] of recipes) expect(code).toBe(read(`fixtures/run-time/src/${name}`));
});
