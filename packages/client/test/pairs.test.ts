import { usePages } from "@fenceline/testing";
import { expect, test } from "vitest";
import { AUTO, click, fence, hover, pointAt, withClient } from "./page.ts";

const open = usePages();

/** The code with each lit element in «». */
const lit = (page) =>
  page.$eval("pre code", (code) => {
    const show = (node) =>
      node.data ??
      (node.matches(".active-bracket, .active-tagname")
        ? `«${node.textContent}»`
        : [...node.childNodes].map(show).join(""));
    return show(code);
  });

test.each([
  ["js", 'if (n) { say(`«${»n«}»`, ")") }', "}"],
  ["js", 'if (n) { say«(»`${n}`, ")"«)» }', "(", 1],
  ["js", 'say(")")', ")"],
  ["js", "a «{» /* } */\nx = /[}]/; «}»", "{"],
  ["js rainbowBrackets", "«[»( a «]»", "["],
  ["diff-js", "-a «{»\n+b {\n «}»", "{"],
  ["html", "<«div»><div></div><br><img/></«DIV»>", "div"],
  ["html", '<«a»\n  href="b"\n>c<a\n/></«a»>', "a"],
  ["html", "<«ul»><li>a<li>b</«ul»>", "ul", 1],
  ["html", "<ul><li>a</ul>", "li"],
  ['html "div class"', '«<»«div» class="a">x</«div»>', "div", 1],
  ['html "/d"', "<«div»>x<«/div»>", "div"],
  ["html controls", "«<div»>x«</div»>", "div"],
  ["xml", "<«link»><Link></«link»>", "link"],
  ["jsx", "«<»><a b={<a></a>} /><></>«</»>", "<"],
  ["jsx", "<«A.b» c={<A.b />}>x</«A.b»>", "A.b"],
])("[%s] %j", async (info, expected, text, nth = 0) => {
  const page = await open(fence(info, expected.replace(/[«»]/g, "")), AUTO);
  await hover(page, text, nth);
  expect(await lit(page)).toBe(expected);
});

test("a click pins a pair, and a click elsewhere in the block clears it", async () => {
  const page = await open(fence("js", "f(abc)[d]"), AUTO);
  await click(page, "(");
  await hover(page, "[");
  expect(await lit(page)).toBe("f«(»abc«)»«[»d«]»");
  await page.mouse.move(400, 400);
  expect(await lit(page)).toBe("f«(»abc«)»[d]");
  await click(page, "abc");
  expect(await lit(page)).toBe("f(abc)[d]");
});

test("a tap pins a pair", async () => {
  const page = await open(fence("html", "<section>a</section>"), { ...AUTO, touch: true });
  await page.touchscreen.tap(...(await pointAt(page, "section")));
  await expect.poll(() => lit(page)).toBe("<«section»>a</«section»>");
});

test("only the pairs asked for", async () => {
  const page = await open(
    fence("js", "f([a])"),
    withClient('forEachCodeBlock(document, (block) => highlightBracketPairsOnHover(block, "[]"))'),
  );
  await click(page, "[");
  await hover(page, "(");
  expect(await lit(page)).toBe("f(«[»a«]»)");
});
