// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

// pnpm comes through npx: as a dependency of the root it would confuse turbo.
const { status } = spawnSync("npx", ["--yes", packageManager, ...process.argv.slice(2)], {
  cwd: root,
  // Tools write to standard error, so that `npm pack --json` stays parseable.
  stdio: ["ignore", 2, 2],
  shell: process.platform === "win32",
  env: {
    ...process.env,
    TURBO_TELEMETRY_DISABLED: "1",
    TURBO_NO_UPDATE_NOTIFIER: "1",
    npm_config_update_notifier: "false",
    // `npm run -s` would also silence pnpm's errors.
    npm_config_loglevel: "warn",
    // Flags of the npm command that called us are not meant for the workspace.
    npm_config_dry_run: "false",
    npm_config_json: "false",
    npm_config_global: "false",
    NODE_ENV: "development",
  },
});
process.exit(status ?? 1);
