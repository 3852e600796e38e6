import { execFile, spawn } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../../../", import.meta.url));

export interface Output {
  stdout: string;
  stderr: string;
}

/** What a user's shell would give: without what our own npm script and test runner have set. */
function userEnvironment(more: Record<string, string>): NodeJS.ProcessEnv {
  const ours =
    /^(VITEST|npm_(package|lifecycle|config_local_prefix))|^(TEST|MODE|DEV|PROD|SSR|BASE_URL|NODE_(ENV|PATH))$/;
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name))),
    ASTRO_DISABLE_UPDATE_CHECK: "true",
    ASTRO_TELEMETRY_DISABLED: "1",
    GATSBY_FEEDBACK_DISABLED: "1",
    GATSBY_TELEMETRY_DISABLED: "1",
    NEXT_TELEMETRY_DISABLED: "1",
    NO_COLOR: "1",
    NO_UPDATE_NOTIFIER: "1",
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_update_notifier: "false",
    ...more,
  };
}

/** Runs a program to its end. If it fails, the error holds all that it printed. */
export function run(cwd: string, [program, ...args]: string[], env: Record<string, string> = {}): Promise<Output> {
  const options = { cwd, env: userEnvironment(env), timeout: 600_000, maxBuffer: 1 << 26 };
  return new Promise((resolve, reject) => {
    const child = execFile(program, args, options, (error, stdout, stderr) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve({ stdout, stderr });
    });
    child.stdin?.end();
  });
}

export interface RunningServer {
  origin: string;
  stop(): void;
}

/** Starts a Node program on a free port, and waits until it prints its address. */
export function startServer(cwd: string, args: string[], env: Record<string, string> = {}): Promise<RunningServer> {
  const child = spawn("node", args, { cwd, env: userEnvironment({ PORT: "0", ...env }) });
  let printed = "";
  return new Promise((resolve, reject) => {
    child.stderr.on("data", (chunk) => (printed += chunk));
    child.stdout.on("data", (chunk) => {
      printed += chunk;
      const origin = /http:\/\/127\.0\.0\.1:\d+(?=[\s/])/.exec(printed)?.[0];
      if (origin) resolve({ origin, stop: () => child.kill() });
    });
    child.on("error", reject).on("exit", () => reject(new Error(`The server stopped:\n${printed}`)));
  });
}
