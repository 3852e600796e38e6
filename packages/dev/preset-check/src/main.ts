// Compares a preset with the tool that it stands for, on every fence below some folders.
import { readFileSync } from "node:fs";
import { listFiles } from "@fenceline/truth/corpus";
import { compare, fencesIn } from "./compare.ts";
import { expressiveCode } from "./expressive-code.ts";
import { gatsby } from "./gatsby.ts";

const PEERS = new Map(Object.entries({ "expressive-code": expressiveCode, gatsby }));
const LEAST_SHARE = 0.999;

const [name, ...folders] = process.argv.slice(2);
const peer = PEERS.get(name);
if (!peer || folders.length === 0) {
  console.error(`Usage: npm run check:presets -- ${[...PEERS.keys()].join("|")} FOLDER…`);
  process.exit(2);
}

const fences = listFiles(folders)
  .filter((path) => /\.(?:md|mdx|mdoc)$/.test(path))
  .flatMap((path) => fencesIn(readFileSync(path, "utf8"), path));
const { differences, refused } = await compare(peer(), fences);
for (const { fence, theirs, ours } of differences)
  console.log(`${fence.place} [${fence.info}]\n  theirs ${JSON.stringify(theirs)}\n  ours   ${JSON.stringify(ours)}`);
const compared = fences.length - refused;
const share = 1 - differences.length / compared;
console.log(`${differences.length} of ${compared} fences differ: ${(share * 100).toFixed(3)}% are the same.`);
if (refused > 0) console.log(`${name} itself refused ${refused} more.`);
process.exitCode = share >= LEAST_SHARE ? 0 : 1;
