import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { DIST } from "@fenceline/testing";
import { transform } from "esbuild";
import { expect, test } from "vitest";

test("client/auto is within 7 KB gzipped, also when a site's bundler minifies it again", async () => {
  const built = readFileSync(`${DIST}/client/auto.js`, "utf8");
  for (const code of [built, (await transform(built, { minify: true })).code])
    expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(7000);
});
