import { usePages } from "@fenceline/testing";
import { expect, test } from "vitest";
import { SIDES, themeNames } from "../scripts/theme-files.ts";
import { ansiFills, blocks, swatches, TOKEN_TYPES } from "./contrast-blocks.ts";
import { measureContrast } from "./contrast-measure.ts";

const open = usePages();
const ALL = '<link rel="stylesheet" href="/themes/all.css">';

test.each(["default", ...themeNames])("all text in %s has enough contrast, light and dark", async (name) => {
  const page = await open(ALL + blocks + ansiFills);
  for (const side of SIDES) {
    await page.evaluate((classes) => document.body.setAttribute("class", classes), `fl-theme-${name} ${side}`);
    const measured = (await page.evaluate(measureContrast)).sort((a, b) => a.ratio - b.ratio);
    if (process.env.CONTRAST) console.log(name, side, measured[0].ratio.toFixed(2), measured[0].what);
    const needed = name === "beacon" ? 7 : 4.5;
    const failures = measured
      .filter(({ ratio }) => ratio < needed)
      .map(({ what, line, marks, ratio }) => `${side}: ${what} in ${line} ${marks} has ${ratio.toFixed(2)}`);
    expect.soft(failures.slice(0, 5)).toEqual([]);
  }
});

test("the measured blocks hold every kind of text on every kind of background", async () => {
  const measured = await (await open(blocks)).evaluate(measureContrast);
  const has = (what, line = "", marks = "") =>
    measured.some((one) => one.what.includes(what) && one.line.includes(line) && one.marks === marks);
  for (const line of ["highlighted", "inserted", "deleted", "fl-warning", "fl-error"]) {
    for (const what of [...TOKEN_TYPES.map((type) => `token ${type}`), "fl-ansi-bright-cyan"]) {
      expect(has(what, line) && has(what, line, ".fl-mark"), `${what} in ${line}`).toBe(true);
    }
    for (const what of ["::before", "::after", "fl-output", "fl-prefix"]) {
      expect(has(what, line), `${what} in ${line}`).toBe(true);
    }
  }
  for (const line of ["inserted", "deleted"]) {
    for (const marks of [".fl-changed", ".fl-mark.fl-changed"]) {
      expect(has("token comment", line, marks), `${marks} in ${line}`).toBe(true);
    }
  }
  for (const what of ["fl-note-info", "fl-note-warning", "fl-note-error", "fl-label", "fl-fold-switch", "fl-title"]) {
    expect(has(what), what).toBe(true);
  }
});

test.each(SIDES)("the backgrounds that are measured are those on the screen, in %s", async (side) => {
  const page = await open(swatches, {
    html: `class="${side}"`,
    width: 1000,
    css: "pre * { -webkit-text-fill-color: transparent }",
  });
  await page.setViewport({ width: 1000, height: 800 });
  const spots = (await page.evaluate(measureContrast, true)).filter(
    ({ what, x, y }) => what === "token string" && x < 900 && y < 780,
  );
  const pixels = await page.evaluate(
    async (png, spots) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (char) => char.charCodeAt(0))]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
      canvas.drawImage(image, 0, 0);
      return spots.map(({ x, y }) => [...canvas.getImageData(x + 8, y + 3, 1, 1).data]);
    },
    await page.screenshot({ encoding: "base64" }),
    spots,
  );
  expect(new Set(spots.map(({ background }) => String(background))).size).toBeGreaterThan(7);
  spots.forEach(({ background }, spot) => {
    for (const [channel, byte] of background.entries()) expect(Math.abs(byte - pixels[spot][channel])).toBeLessThan(4);
  });
});
