import { gunzipSync } from "node:zlib";
import { close, createIndex } from "pagefind";
import { afterAll, expect, test } from "vitest";
import { fence, markdown } from "./page.ts";

afterAll(close);

const SOURCE = "~~~text title=one caption=below group=g\nalpha\nbeta\n~~~\n~~~text title=two group=g\ngamma\n~~~";

test.each([false, true])("Pagefind keeps titles, code and captions apart, controls: %s", async (controls) => {
  const { index } = await createIndex();
  await index.addHTMLFile({
    url: "/",
    content: `<html lang="en"><body>${markdown(SOURCE, { controls })}</body></html>`,
  });
  const { files } = await index.getFiles();
  const fragment = String(gunzipSync(files.find(({ path }) => path.endsWith(".pf_fragment")).content));
  const { content } = JSON.parse(fragment.slice(fragment.indexOf("{")));
  expect(new Set(content.match(/\w+/g))).toEqual(new Set(["one", "alpha", "beta", "below", "two", "gamma"]));
});

test("for a page with no stylesheet, nothing is written that needs one", () => {
  const html = fence("console collapse={1} controls copyCommands", "$ a\n$ b", { unstyled: true });
  expect([html.match(/<input|<button/), html.match(/fl-line/g).length]).toEqual([null, 2]);
});
