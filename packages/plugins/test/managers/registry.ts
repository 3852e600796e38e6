// A registry on the loopback interface. It holds only packages that are made here, whose programs log how they were run.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";

/** By name: the versions, and the name of its program. */
const PACKAGES = {
  lib: [["1.0.0", "1.1.0"]],
  "@kit/lib": [["1.0.0", "1.1.0"]],
  extra: [["1.0.0", "2.0.0"]],
  "@kit/tool": [["1.0.0"], "tool"],
  // As with `biome`, the package with the program's name is somebody else's.
  tool: [["9.0.0"], "tool"],
  compiler: [["1.0.0"], "compile"],
  compile: [["9.0.0"], "compile"],
  once: [["1.0.0", "2.0.0"], "once"],
  "@kit/once": [["1.0.0"], "kit-once"],
  "create-app": [["1.0.0"], "create-app"],
  "@kit/create": [["1.0.0"], "create"],
  "@kit/create-app": [["1.0.0"], "create-app"],
  // Empty stand-ins for what `bun init` adds.
  "@types/bun": [["1.0.0"]],
  typescript: [["5.0.0", "6.0.0", "7.0.0"]],
};

export const logger = (name) => `#!/usr/bin/env node
const { basename } = require("node:path");
const entry = [${JSON.stringify(name)}, basename(process.cwd()), ...process.argv.slice(2)];
require("node:fs").appendFileSync(process.env.RUN_LOG, JSON.stringify(entry) + "\\n");`;

function pack(folder, manifest) {
  mkdirSync(join(folder, "package"), { recursive: true });
  writeFileSync(join(folder, "package/package.json"), JSON.stringify(manifest));
  writeFileSync(join(folder, "package/cli.js"), logger(`${manifest.name}@${manifest.version}`), { mode: 0o755 });
  return execFileSync("tar", ["-czf", "-", "-C", folder, "package"]);
}

export async function startRegistry(folder) {
  const tarballs = new Map();
  const manifests = new Map();
  /** `hidden` is a version that is not yet published. */
  const registry = { origin: "", hidden: "", published: [], close: () => server.close() };

  const packument = (name) => {
    const list = manifests.get(name)?.filter(({ version }) => version !== registry.hidden);
    if (!list) return undefined;
    const byVersion = (value) => Object.fromEntries(list.map((each) => [each.version, value(each)]));
    const time = { created: "2020-01-01T00:00:00.000Z", modified: "2020-01-01T00:00:00.000Z" };
    const tags = { latest: list.at(-1).version };
    return {
      name,
      "dist-tags": tags,
      versions: byVersion((each) => each),
      time: { ...time, ...byVersion(() => time.created) },
    };
  };
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(request.url.slice(1));
    const body = Buffer.concat(await request.toArray());
    if (request.method === "PUT") {
      const { access, "dist-tags": tags } = JSON.parse(body);
      registry.published.push([path, Object.keys(tags), access === "public"]);
    }
    const answer = request.method === "GET" ? (tarballs.get(path) ?? JSON.stringify(packument(path))) : "{}";
    response.writeHead(answer ? 200 : 404, { "content-type": "application/json", "cache-control": "no-store" });
    response.end(answer ?? "{}");
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  registry.origin = `http://127.0.0.1:${server.address().port}`;

  for (const [name, [versions, program]] of Object.entries(PACKAGES)) {
    const list = versions.map((version) => {
      const manifest = { name, version, ...(program && { bin: { [program]: "cli.js" } }) };
      const [path, bytes] = [`${name}/-/${name.split("/").at(-1)}-${version}.tgz`, pack(folder, manifest)];
      tarballs.set(path, bytes);
      const integrity = `sha512-${createHash("sha512").update(bytes).digest("base64")}`;
      const shasum = createHash("sha1").update(bytes).digest("hex");
      return { ...manifest, dist: { tarball: `${registry.origin}/${path}`, integrity, shasum } };
    });
    manifests.set(name, list);
  }
  return registry;
}
