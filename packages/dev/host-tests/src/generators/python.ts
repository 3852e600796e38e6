// The generators that use Pygments.
import assert from "node:assert/strict";
import type { Project } from "../project.ts";
import type { Reader } from "../sites/reader.ts";
import { type BuiltSite, copied, SAMPLE } from "./built-site.ts";

/** Debian's, whichever other Python comes first on the path. */
const PYTHON = "/usr/bin/python3";
const python = { language: "python", text: SAMPLE };
const UNKNOWN = /^Left 1 block in a language that is not known \(modula2\)/;

export function sphinx(project: Project): BuiltSite[] {
  return [
    {
      name: "sphinx",
      build: (output) => project.run([PYTHON, "-m", "sphinx", "-q", "sphinx", output]),
      summary: [/^Rendered 5 blocks/, UNKNOWN, /^Left 1 block with no language/],
      blocks: [
        python,
        { ...python, first: 9, highlighted: [2] },
        { language: "pycon", text: ">>> 1 + 1\n2" },
        { language: "text", text: "$ what's this?" },
        { language: "html+jinja", text: "<p>{{ name }}</p>" },
      ],
      ids: ["named"],
    },
  ];
}

export function mkDocs(project: Project): BuiltSite[] {
  const buildBy = (config: string) => (output: string) =>
    project.run([PYTHON, "-m", "mkdocs", "build", "-q", "-f", config, "-d", output], "mkdocs");
  return [
    {
      name: "mkdocs-codehilite",
      build: buildBy("mkdocs.yml"),
      summary: [/^Rendered 0 blocks/, /^Left 2 blocks .* take out codehilite .*pygments_lang_class: true/],
      blocks: [],
    },
    {
      name: "mkdocs-as-advised",
      build: buildBy("advised.yml"),
      summary: [/^Rendered 2 blocks/],
      blocks: [python, { ...python, highlighted: [2] }],
    },
  ];
}

export function material(project: Project): BuiltSite[] {
  return [
    {
      name: "material",
      build: (output, origin) =>
        project.run([PYTHON, "-m", "mkdocs", "build", "-q", "-d", output], "material", { SITE_URL: `${origin}/` }),
      summary: [/^Rendered 3 blocks/, UNKNOWN],
      enter: enterWithoutCode,
      blocks: [
        python,
        { ...python, title: "a.py", first: 9, highlighted: [2] },
        { language: "yaml", text: "site_name: A\ntheme:\n  name: material # ⊕!\n  font: false # Not fetched ⊕" },
      ],
      ids: ["__codelineno-1-9"],
      async checkOwn(reader) {
        await checkAnnotations(reader);
        await reader.page.click(".md-header__option label:not([hidden])");
        await reader.page.waitForSelector("[data-md-color-scheme=slate]:is(body)");
        await reader.assertScheme("dark");
      },
    },
  ];
}

/** With `navigation.instant`, the first page's stylesheets and scripts serve all later ones. */
async function enterWithoutCode(reader: Reader): Promise<void> {
  const { page } = reader;
  await reader.open("/");
  const began = await page.evaluate(() => performance.timeOrigin);
  await page.click("article a[href*=code]");
  await page.waitForSelector("pre.fenceline");
  assert.equal(await page.evaluate(() => performance.timeOrigin), began, "The link loaded a new document.");
  await (await page.$("pre.language-yaml"))?.scrollIntoView();
  await page.waitForSelector(".md-annotation");
}

/** A note opens where it can be seen, and is not copied with the code. */
async function checkAnnotations({ page }: Reader): Promise<void> {
  await (await page.$$(".md-annotation__index"))[1].click();
  await page.waitForFunction(() => {
    const note = document.querySelectorAll(".md-annotation .md-tooltip")[1];
    const { left, bottom } = note.getBoundingClientRect();
    return (
      note.contains(document.elementFromPoint(left + 10, bottom - 10)) && note.textContent?.includes("second note")
    );
  });
  assert.doesNotMatch(await copied(page, 2), /note/);
}
