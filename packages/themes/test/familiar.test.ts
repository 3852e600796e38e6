import { readFileSync } from "node:fs";
import { DIST, usePages } from "@fenceline/testing";
import { renderCodeBlock } from "fenceline";
import { expect, test } from "vitest";
import { FAMILIAR } from "../scripts/familiar.ts";
import { createLikeness, LANGUAGES } from "../scripts/likeness.ts";

const open = usePages();
const read = (name) => readFileSync(`${DIST}/themes/${name}.css`, "utf8");
const coloursOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map((element) => getComputedStyle(element).color));
const block = (options) => renderCodeBlock({ language: "ts", code: "return a = 1", ...options });

test.each(Object.keys(FAMILIAR))("%s carries its licence, and stays out of all.css", (name) => {
  const side = FAMILIAR[name].length > 1 ? `${name}-dark` : name;
  for (const file of [side, `classes/${name}`]) expect(read(file)).toMatch(/^\/\*![\s\S]*Permission is hereby granted/);
  expect(read("all")).not.toContain(`fl-theme-${name}`);
});

test("a pair follows the scheme, and a theme with one side does not", async () => {
  const body = `<div class="light">${block()}</div><div class="dark">${block()}</div>`;
  const github = await open(body, { css: '@import "/themes/github.css";' });
  expect(await coloursOf(github, ".operator")).toEqual(["rgb(215, 58, 73)", "rgb(249, 117, 131)"]);
  const dracula = await open(body, { css: '@import "/themes/dracula.css";' });
  expect(await coloursOf(dracula, ".operator")).toEqual(["rgb(255, 121, 198)", "rgb(255, 121, 198)"]);
});

test("a block's own theme wins over the page's, in its finer colours too", async () => {
  const body = block({ class: "fl-theme-fjord" }) + block({ class: "fl-theme-dracula" });
  const imports = (...names) => names.map((name) => `@import "/themes/${name}.css";`).join("");
  const alone = await coloursOf(await open(body, { css: imports("all", "classes/dracula") }), ".token");
  expect(await coloursOf(await open(body, { css: imports("all", "classes/dracula", "github") }), ".token")).toEqual(
    alone,
  );
  expect(alone.at(-1)).toBe("rgb(189, 147, 249)");
});

test("a shell's arguments take the theme's colour, and its line numbers do not", async () => {
  const body = ["sh", "text"].map((language) => block({ language, lineNumbers: true })).join("");
  const page = await open(body, { css: '@import "/themes/dracula.css";' });
  expect(await coloursOf(page, ".fl-line")).toEqual(["rgb(241, 250, 140)", "rgb(248, 248, 242)"]);
  const numbers = await page.$$eval(".fl-line", (lines) =>
    lines.map((line) => getComputedStyle(line, "::after").color),
  );
  expect(numbers[0]).toBe(numbers[1]);
});

test("most of what Shiki colours has the same colour", async () => {
  const code = {
    ts: 'import { load } from "./load";\n// Adds up\nexport function total(items: Item[]): number {\n  return items.reduce((sum, item) => sum + item.price, 0);\n}',
    tsx: 'export default function Card({ title }: Props) {\n  return <Panel className="card wide">{title}</Panel>;\n}',
    python:
      'def greet(name):\n    # Says hello\n    if name is None:\n        return "Hello, stranger"\n    return len(name) > 3',
    bash: '# Install\nnpm install --save-dev fenceline\nif [ -f "$HOME/.profile" ]; then echo found; fi',
    css: ".card { display: grid; background-color: #fff; /* flat */ }",
    json: '{ "description": "Renders code blocks", "private": true, "dependencies": 12 }',
    yaml: "jobs:\n  test:\n    runs-on: ubuntu-latest # for now\n    timeout: 10",
  };
  const page = await open("", { styled: false });
  await page.setBypassCSP(true);
  await page.goto("about:blank");
  const likeness = await createLikeness(
    page,
    LANGUAGES.map((language) => ({ language, code: code[language] })),
  );
  for (const [name, id] of [
    ["github", "github-light"],
    ["github", "github-dark"],
    ["dracula", "dracula"],
  ]) {
    const shares = await likeness(name, id);
    expect(shares.reduce((sum, share) => sum + share) / shares.length, id).toBeGreaterThan(0.9);
  }
});
