// Runs a manager's commands in a small project, and says what came of them.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import { logger } from "./registry.ts";

export const run = promisify(execFile);

const scriptsOf = (...names) => Object.fromEntries(names.map((name) => [name, `node log.cjs ${name}`]));
const MANIFEST = {
  name: "shop",
  version: "1.0.0",
  scripts: scriptsOf("build", "test", "start", "version", "tool"),
  dependencies: { lib: "^1.0.0" },
  devDependencies: { "@kit/lib": "^1.0.0" },
};
const member = (name) => ({
  name,
  version: "1.0.0",
  scripts: scriptsOf("build", "test"),
  dependencies: { lib: "^1.0.0" },
});

const PLAIN = { "package.json": JSON.stringify(MANIFEST), "log.cjs": logger("script"), "yarn.lock": "" };
const FILES = {
  empty: {},
  fresh: PLAIN,
  installed: PLAIN,
  workspaces: {
    ...PLAIN,
    "package.json": JSON.stringify({ ...MANIFEST, private: true, workspaces: ["packages/*"] }),
    "pnpm-workspace.yaml": "packages:\n  - packages/*\n",
    "packages/a/package.json": JSON.stringify(member("@shop/one")),
    "packages/a/log.cjs": logger("script"),
    "packages/b/package.json": JSON.stringify(member("two")),
    "packages/b/log.cjs": logger("script"),
  },
};

/** Nothing of the real environment but its programs, so that no manager can find another registry. */
function environment(home, tools, origin) {
  return {
    PATH: [join(home, "global/bin"), join(home, "global"), tools, process.env.PATH].join(delimiter),
    HOME: home,
    TMPDIR: join(home, "tmp"),
    RUN_LOG: join(home, "log"),
    NO_COLOR: "1",
    NPM_CONFIG_REGISTRY: origin,
    NPM_CONFIG_PREFIX: join(home, "global"),
    NPM_CONFIG_UPDATE_NOTIFIER: "false",
    PNPM_CONFIG_REGISTRY: origin,
    PNPM_CONFIG_UPDATE_NOTIFIER: "false",
    PNPM_HOME: join(home, "global"),
    YARN_NPM_REGISTRY_SERVER: origin,
    YARN_NPM_AUTH_TOKEN: "none",
    YARN_UNSAFE_HTTP_WHITELIST: "127.0.0.1",
    YARN_NODE_LINKER: "node-modules",
    YARN_ENABLE_TELEMETRY: "0",
    BUN_INSTALL: join(home, "global"),
    DO_NOT_TRACK: "1",
    DENO_NO_UPDATE_CHECK: "1",
  };
}

const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : undefined);

/** What a folder's manifest asks for, and which versions it finds. */
function stateOf(folder, root) {
  const manifest = readJson(join(folder, "package.json"));
  const groups = ["dependencies", "devDependencies", "optionalDependencies", "peerDependencies"];
  const asked = groups.flatMap((group) =>
    Object.entries(manifest?.[group] ?? {}).map(([name, range]) => [
      group,
      name,
      /^\d/.test(range) ? "exact" : "range",
    ]),
  );
  const versionOf = (name) =>
    [folder, root].map((base) => readJson(join(base, "node_modules", name, "package.json"))?.version).find(Boolean);
  return manifest && asked.map((entry) => [...entry, versionOf(entry[1])].join(" ")).sort();
}

/** Returns the function that runs a script in a new copy of one of the projects. */
export function createRunner(manager, folder, tools, registry) {
  const home = join(folder, "home");
  const project = join(home, "shop");
  const env = environment(home, tools, registry.origin);
  const shell = (script) => {
    const running = run("bash", ["-ec", script], { cwd: project, env, timeout: 120_000 });
    running.child.stdin.end();
    return running;
  };

  const prepare = async (kind) => {
    const saved = join(folder, kind);
    rmSync(home, { recursive: true, force: true });
    if (existsSync(saved)) return cpSync(saved, home, { recursive: true, verbatimSymlinks: true });
    for (const name of ["shop", "tmp", "global/bin"]) mkdirSync(join(home, name), { recursive: true });
    writeFileSync(join(home, ".npmrc"), `registry=${registry.origin}\n${registry.origin.slice(5)}/:_authToken=none\n`);
    for (const [name, text] of Object.entries(FILES[kind])) {
      if (/^(?:yarn|pnpm)/.test(name) && !name.startsWith(manager)) continue;
      mkdirSync(dirname(join(project, name)), { recursive: true });
      writeFileSync(join(project, name), text);
    }
    registry.hidden = "1.1.0";
    if (kind === "installed" || kind === "workspaces") await shell(`${manager} install`);
    registry.hidden = "";
    // Else the managers would remember that there is no newer version.
    for (const cache of [".npm", ".cache", "global/install/cache", ".yarn/berry/metadata"])
      rmSync(join(home, cache), { recursive: true, force: true });
    cpSync(home, saved, { recursive: true, verbatimSymlinks: true });
  };

  return async (script, kind) => {
    await prepare(kind);
    const failure = await shell(script).then(
      () => "",
      ({ message, stdout }) => message + stdout,
    );
    const log = existsSync(env.RUN_LOG) ? readFileSync(env.RUN_LOG, "utf8") : "";
    const folders = kind === "workspaces" ? [".", "packages/a", "packages/b"] : ["."];
    return {
      failure,
      ran: log.split("\n").filter(Boolean).sort(),
      packages: folders.map((each) => stateOf(join(project, each), project)),
      archives: readdirSync(project).filter((name) => name.endsWith(".tgz")).length,
      published: registry.published.splice(0),
    };
  };
}
