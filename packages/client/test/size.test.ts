import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { DIST } from "@fenceline/testing";
import { expect, test } from "vitest";

test("client/auto is within 6 KB gzipped", () => {
  expect(gzipSync(readFileSync(`${DIST}/client/auto.js`), { level: 9 }).length).toBeLessThanOrEqual(6000);
});
