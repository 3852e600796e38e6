import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { node24Environment } from "./node24.ts";
import { type Output, ROOT, type RunningServer, run, startServer } from "./run.ts";
import { packedTarball } from "./tarball.ts";

export const FIXTURES = join(ROOT, "fixtures");

export interface ProjectOptions {
  /** A folder under fixtures/ to start from, with its own package.json. Default: an empty ES module project. */
  fixture?: string;
  /** Other packages to install, such as `"marked@18.4.2"`. */
  packages?: string[];
  /** Where Fenceline comes from. Default: the packed tarball, with no install script run. */
  source?: string;
  /** A folder to use, so that what an earlier run installed there serves again. Default: a temporary one. */
  folder?: string;
  /** Install and run with Node 24, which the newest hosts need. */
  node24?: boolean;
}

/** A user's project, outside the repository so that nothing resolves to the workspace. */
export interface Project {
  folder: string;
  write(file: string, text: string): void;
  /** Runs a program in the project or in a folder of it; rejects if it fails. */
  run(command: string[], subfolder?: string, env?: Record<string, string>): Promise<Output>;
  /** Starts `node` with some arguments, and waits until it prints its address on 127.0.0.1. */
  start(args: string[], subfolder?: string, env?: Record<string, string>): Promise<RunningServer>;
  remove(): void;
}

/** A temporary project with Fenceline installed: by npm, or by pnpm if the fixture has its lockfile. */
export async function createProject(options: ProjectOptions = {}): Promise<Project> {
  const { fixture, packages = [], source } = options;
  const folder = realpathSync(options.folder ?? mkdtempSync(join(tmpdir(), "fenceline-project-")));
  const node = options.node24 ? await node24Environment() : {};
  const project: Project = {
    folder,
    write(file, text) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), text);
    },
    run: (command, subfolder = "", env) => run(join(folder, subfolder), command, { ...node, ...env }),
    start: (args, subfolder = "", env) => startServer(join(folder, subfolder), args, { ...node, ...env }),
    remove() {
      if (!options.folder) rmSync(folder, { recursive: true, force: true });
    },
  };
  try {
    if (fixture) cpSync(join(FIXTURES, fixture), folder, { recursive: true });
    else project.write("package.json", '{ "private": true, "type": "module" }\n');
    const fenceline = source ? [source] : ["--ignore-scripts", await packedTarball()];
    await project.run([...installerFor(folder), "--prefer-offline", ...fenceline, ...packages]);
    return project;
  } catch (error) {
    project.remove();
    throw error;
  }
}

/** From a lockfile that names no registry, npm fetches each package's whole history first; pnpm does not. */
function installerFor(folder: string): string[] {
  if (!existsSync(join(folder, "pnpm-lock.yaml"))) return ["npm", "install"];
  const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  return ["npx", "--yes", "--prefer-offline", packageManager, "add"];
}
