import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const entries = fileURLToPath(new URL("packages/fenceline/src/", import.meta.url));
const languages = fileURLToPath(new URL("dist/languages/", import.meta.url));

export default defineConfig({
  // Tests import what users import, and get the source. Pages in a browser load dist/.
  resolve: {
    alias: [
      { find: /^fenceline$/, replacement: `${entries}index.ts` },
      { find: /^fenceline\/languages\/(.+)$/, replacement: `${languages}$1.js` },
      { find: /^fenceline\/(client|editor)$/, replacement: `${entries}$1/index.ts` },
      { find: /^fenceline\/([\w-]+)$/, replacement: `${entries}$1.ts` },
    ],
  },
  test: {
    include: ["packages/{,dev/}*/test/**/*.test.{ts,tsx}"],
    setupFiles: ["packages/dev/testing/src/seed.ts"],
    server: { deps: { external: [/\/grammars\/generated\//, /\/dist\//] } },
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 10_000 } },
    // Loading the source anew for each file would take a minute in all. A test must undo what it changes.
    isolate: false,
    // One more than two cores can run, as tests in a browser often wait.
    maxWorkers: 3,
  },
});
