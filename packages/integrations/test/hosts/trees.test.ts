// What the Astro and Docusaurus integrations do to a tree. `npm run check:hosts` tries the hosts themselves.
import { inspect } from "@fenceline/testing";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { expect, test } from "vitest";
import { renderCode } from "../../src/astro/code.ts";
import { anchorsIn } from "../../src/docusaurus/anchors.ts";
import { createTreeRenderer } from "../../src/host/hast.ts";
import { fence, fileOf, parse } from "./documents.ts";

function embedded(value, options = {}, log = () => {}) {
  const tree = unified().use(remarkRehype, { allowDangerousHtml: true }).runSync(parse(value));
  const pieces = [];
  createTreeRenderer(options, log)(tree, { path: fileOf("a.md", `---\n---\n${value}`), value }, (html, inline) => {
    pieces.push({ html, inline });
    return { type: "text", value: "" };
  });
  return pieces;
}

test("each run of blocks becomes one string, and the author's own HTML is left", () => {
  const tabs = fence("js group=g") + fence("css group=g");
  const pieces = embedded(`${tabs}${fence("sh")}\n<pre>own</pre>\n\n> ${"`a{:js}` `b\\{:js}`"}`, {
    controls: true,
    inline: true,
  });
  expect(pieces.map(({ inline }) => inline)).toEqual([false, true]);
  expect(inspect(pieces[0].html).all("fenceline")).toHaveLength(3);
  expect(inspect(pieces[0].html).texts("fl-tabs")).toEqual(["js css "]);
});

test("a warning is logged with its place, unless `onWarning` takes it", () => {
  const said = [];
  embedded(fence("pyhton"), {}, (message) => said.push(`log ${message}`));
  embedded(fence("pyhton"), { onWarning: ({ message }) => said.push(`own ${message}`) }, (message) =>
    said.push(message),
  );
  expect(said).toEqual([
    expect.stringMatching(/^log .*a\.md:3: Unknown/),
    expect.stringMatching(/^own .*a\.md:3: Unknown/),
  ]);
  expect(() => embedded(fence("pyhton"), { strict: true })).toThrow(/a\.md:3: Unknown/);
});

test("Docusaurus learns of ids, lines and ranges, but not of what only looks like an id", () => {
  const [{ html }] = embedded(fence("text id=a", '<b id="no">\nb') + fence("text id=c"));
  expect([...anchorsIn(html)]).toEqual(["a", "a-L1", "a-L2", "c", "c-L1", "a-L1-L2"]);
});

test("<Code> takes props over `meta`, and that over the site's options", () => {
  const site = { options: { title: "site", lineNumbers: true } };
  const block = inspect(
    renderCode({ code: "let a\nb", lang: "js", meta: "title=meta {1}", highlight: "2" }, site, "/"),
  );
  expect([block.texts("fl-title"), block.linesWith("highlighted")]).toEqual([["meta"], [2]]);
  expect(block.line(1)).toMatchObject({ tokens: [["keyword", "let"]], properties: { dataLine: "1" } });
  expect(() => renderCode({}, site, "/")).toThrow(/"code" must be a string/);
});
