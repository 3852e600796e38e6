// Installs the last commit of this repository from a git URL. npm builds it from nothing, which is slow.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runConsumer } from "../src/consumer.ts";
import { createProject } from "../src/project.ts";
import { ROOT, run } from "../src/run.ts";

const commit = (await run(ROOT, ["git", "rev-parse", "HEAD"])).stdout.trim();
const source = `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}#${commit}`;
console.log(`npm install ${source}`);

const project = await createProject({ source });
try {
  const installed = readdirSync(join(project.folder, "node_modules/fenceline"));
  assert.ok(installed.includes("dist") && !installed.includes("packages"), `npm installed: ${installed.join(", ")}`);

  const printed = await runConsumer(project, "without-peers.ts");
  assert.match(printed.block, /<span class="token keyword">let<\/span>/);
  assert.match(printed.core, /<span class="token keyword">fn<\/span>/);

  project.write("guide.md", "```js\nlet a\n```\n");
  const { stdout } = await project.run(["npx", "--no", "fenceline", "guide.md"]);
  assert.match(stdout, /<span class="token keyword">let<\/span>/);

  console.log("Installed from git: the library, its types and the command line work.");
} finally {
  project.remove();
}
