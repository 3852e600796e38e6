import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig, type TestProjectConfiguration } from "vitest/config";

const entries = fileURLToPath(new URL("packages/fenceline/src/", import.meta.url));
const dist = fileURLToPath(new URL("dist/", import.meta.url));

const ALL = "packages/{,dev/}*/test/**/*.test.{ts,tsx}";
/** Too slow for `npm test`. `SLOW=1` runs these and no others. */
const SLOW = "packages/{,dev/}*/test/**/*.slow.test.ts";
/** These mock modules, or change or examine what is global. */
const APART = [
  "packages/core/test/{languages,rendering}.test.ts",
  "packages/integrations/test/{hosts/astro,hosts/docusaurus,markdown-it/markdown-it,react/code-block}.test.ts",
  "packages/dev/run-time/test/pre.test.ts",
  "packages/dev/preset-check/test/*.test.ts",
];

const QUICK_PROJECTS: TestProjectConfiguration[] = [
  // Loading the source anew for each file would take a minute in all.
  {
    extends: true,
    test: { name: "shared", include: [ALL], exclude: [...configDefaults.exclude, SLOW, ...APART], isolate: false },
  },
  { extends: true, test: { name: "apart", include: APART } },
];

// Tests import what users import. They get the source, or with `--mode built` the package, which also runs much faster.
export default defineConfig(({ mode }) => {
  const fileOf = (entry: string): string => (mode === "built" ? `${dist}${entry}.js` : `${entries}${entry}.ts`);
  return {
    resolve: {
      alias: [
        { find: /^fenceline$/, replacement: fileOf("index") },
        { find: /^fenceline\/languages\/(.+)$/, replacement: `${dist}languages/$1.js` },
        { find: /^fenceline\/(client|editor|lazy)$/, replacement: fileOf("$1/index") },
        // React is not installed beside dist/.
        { find: /^fenceline\/react$/, replacement: `${entries}react.ts` },
        { find: /^fenceline\/lazy\/react$/, replacement: `${entries}lazy/react.ts` },
        { find: /^fenceline\/([\w-]+)$/, replacement: fileOf("$1") },
      ],
    },
    test: {
      projects: process.env.SLOW ? [{ extends: true, test: { name: "slow", include: [SLOW] } }] : QUICK_PROJECTS,
      setupFiles: ["packages/dev/testing/src/seed.ts"],
      server: { deps: { external: [/\/grammars\/generated\//, /\/dist\//] } },
      testTimeout: 60_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 10_000 } },
      // One more than two cores can run, as tests in a browser often wait.
      maxWorkers: 3,
    },
  };
});
