// What the stylesheet asks of a browser, in counts and never in time.
import { usePages } from "@fenceline/testing";
import { expect, test } from "vitest";
import { indexSelectors } from "../scripts/index-selectors.ts";
import { fence } from "./look.ts";

const open = usePages();
const CODE = "call(one, [2, 3], 'four');\n".repeat(50);
const LINES = 50;

async function traceOf(page, category, act) {
  await page.tracing.start({ categories: [category] });
  await act();
  return JSON.parse(Buffer.from(await page.tracing.stop()).toString()).traceEvents;
}

/** The most elements that are restyled at once while a block changes as the client and the editor change it. */
async function mostRestyled(css) {
  const infos = ["js lineNumbers", 'js title=a info={"Note":1}', "js maxLines=45 collapse={2-3} buttons=wrap,download"];
  const page = await open(infos.map((info) => fence(info, CODE)).join(""), {
    css: `:root { --fl-offscreen: visible } ${css}`,
  });
  const events = await traceOf(page, "devtools.timeline", () =>
    page.$$eval("pre", (blocks) => {
      for (const pre of blocks) {
        const line = pre.querySelector(".fl-line");
        for (const change of [
          () => line.append(line.firstChild.cloneNode(true)),
          () => line.lastChild.remove(),
          () => line.firstChild.classList.add("active-bracket"),
          () => line.after(line.cloneNode(true)),
          () => pre.prepend(document.createElement("span")),
          () => pre.classList.add("fl-live"),
        ]) {
          change();
          pre.offsetHeight;
        }
      }
    }),
  );
  return Math.max(
    ...events.filter(({ name }) => name === "UpdateLayoutTree").map(({ args }) => args.elementCount ?? 0),
  );
}

test("a small change restyles a block's lines at most, and never its tokens, as a :has() above them would", async () => {
  expect(await mostRestyled("")).toBeLessThan(LINES * 3);
  expect(await mostRestyled("code:has(.fl-note) > * { grid-column: 1 / -1 }")).toBeGreaterThan(LINES * 8);
});

test("few selectors are tried on each element", async () => {
  const page = await open("");
  const events = await traceOf(page, "disabled-by-default-blink.debug", () =>
    page.$eval(
      "body",
      (body, html) => Object.assign(body, { innerHTML: html }).offsetHeight,
      fence("js", CODE).replace(/ data-rows="\d+"/, ""),
    ),
  );
  const attempts = events
    .flatMap(({ args }) => args?.selector_stats?.selector_timings ?? [])
    .reduce((sum, { match_attempts }) => sum + match_attempts, 0);
  const each = attempts / (await page.$$eval("body *", (all) => all.length));
  expect(each).toBeGreaterThan(1);
  expect(each).toBeLessThan(30);
});

test.each([
  [".a :is(.b,.c):hover", ".a .b:hover,.a .c:hover"],
  [".token:where(.b,.c>.d)", ".token:where(.b),.token:where(.c>.d)"],
  [".a :is(.b,i.c)", ".a :is(.b,i.c)"],
  [":is(.a,.b) .c:is(.d,.e)", ":is(.a,.b) .c:is(.d,.e)"],
])("the build writes %s as %s, which weighs the same", (selector, expected) => {
  expect(indexSelectors(`${selector}{top:0}`)).toBe(`${expected}{top:0}`);
});
