import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FIXTURES, type Project } from "./project.ts";
import { ROOT } from "./run.ts";

/** Compiles a file of fixtures/consumer in a project, strictly and with our declarations checked too. */
export async function compileConsumer(
  project: Project,
  file: string,
  module: "nodenext" | "preserve",
): Promise<string> {
  const compilerOptions = {
    module,
    target: "es2022",
    jsx: "react-jsx",
    strict: true,
    types: [],
    skipDefaultLibCheck: true,
    outDir: module,
  };
  project.write(`consumer/${file}`, readFileSync(join(FIXTURES, "consumer", file), "utf8"));
  project.write("consumer/tsconfig.json", JSON.stringify({ compilerOptions, files: [file] }));
  await project.run(["node", join(ROOT, "node_modules/typescript/bin/tsc")], "consumer");
  return `consumer/${module}/${file.replace(/\.tsx?$/, ".js")}`;
}

/** Compiles and runs such a file, and returns the JSON that it prints. */
export async function runConsumer(project: Project, file: string): Promise<Record<string, string>> {
  const { stdout } = await project.run(["node", await compileConsumer(project, file, "nodenext")]);
  return JSON.parse(stdout);
}
