// The peers are loaded on first use: TypeScript takes longer to load than a cached site takes to render.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as Twoslash from "twoslash";
import type TypeScript from "typescript";

export interface Peers {
  twoslash: typeof Twoslash;
  ts: typeof TypeScript;
}

function locate(): { twoslash: string; typescript: string } {
  try {
    const twoslash = createRequire(import.meta.url).resolve("twoslash");
    // The TypeScript that twoslash itself will load.
    return { twoslash, typescript: createRequire(twoslash).resolve("typescript/package.json") };
  } catch (cause) {
    throw new Error("It needs two more packages: npm install --save-dev twoslash typescript@5", { cause });
  }
}

export function peerVersions(): string[] {
  const { twoslash, typescript } = locate();
  return [join(twoslash, "../../package.json"), typescript].map(
    (file) => JSON.parse(readFileSync(file, "utf8")).version,
  );
}

export function loadPeers(): Peers {
  const [, version] = peerVersions();
  if (Number.parseInt(version, 10) > 6)
    throw new Error(`TypeScript ${version} has no language service that twoslash can call. Install TypeScript 5 or 6.`);
  const { twoslash, typescript } = locate();
  const load = createRequire(twoslash);
  return { twoslash: load(twoslash), ts: load(dirname(typescript)) };
}
