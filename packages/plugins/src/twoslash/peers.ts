// The peers are loaded on first use: TypeScript takes longer to load than a cached site takes to render.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as Twoslash from "twoslash";
import type * as TwoslashVue from "twoslash-vue";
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

function locateVue(): { entry: string; core: string } | undefined {
  try {
    const entry = createRequire(import.meta.url).resolve("twoslash-vue");
    return { entry, core: createRequire(entry).resolve("@vue/language-core/package.json") };
  } catch {
    return undefined;
  }
}

const manifestAbove = (entry: string): string => join(entry, "../../package.json");
const versionIn = (manifest: string): string => JSON.parse(readFileSync(manifest, "utf8")).version;

/** Of twoslash, TypeScript and, if it is there, what reads Vue. */
export function peerVersions(): string[] {
  const { twoslash, typescript } = locate();
  const vue = locateVue();
  return [manifestAbove(twoslash), typescript, ...(vue ? [manifestAbove(vue.entry), vue.core] : [])].map(versionIn);
}

export function hasVue(): boolean {
  return locateVue() !== undefined;
}

function assertAtLeast(name: string, least: string, version: string, advised: string): void {
  if (version.localeCompare(least, "en", { numeric: true }) >= 0) return;
  throw new Error(
    `fenceline/twoslash needs ${name} ${least} or later, but ${version} is installed. Run: npm install ${name}@${advised}`,
  );
}

export function loadPeers(): Peers {
  const [ownVersion, version] = peerVersions();
  assertAtLeast("twoslash", "0.3", ownVersion, "latest");
  assertAtLeast("typescript", "5.5", version, "5");
  if (Number.parseInt(version, 10) > 6)
    throw new Error(`TypeScript ${version} has no language service that twoslash can call. Install TypeScript 5 or 6.`);
  const { twoslash, typescript } = locate();
  const load = createRequire(twoslash);
  return { twoslash: load(twoslash), ts: load(dirname(typescript)) };
}

export function loadVue(): Pick<typeof TwoslashVue, "createTwoslasher"> & { typesFolder: string } {
  const { entry, core } = locateVue() as NonNullable<ReturnType<typeof locateVue>>;
  assertAtLeast("twoslash-vue", "0.3", versionIn(manifestAbove(entry)), "latest");
  const { createTwoslasher } = createRequire(entry)(entry);
  return { createTwoslasher, typesFolder: join(dirname(core), "types").replaceAll("\\", "/") };
}
