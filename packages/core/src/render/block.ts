import { BlockState } from "../block/block.ts";
import type { Draft } from "../block/load.ts";
import { tabOf, writeGroupStart } from "../group.ts";
import { Highlighter } from "../languages/highlighter.ts";
import { assertRequired, STRING } from "../options/checks.ts";
import { admit } from "../options/limits.ts";
import { resolveOptions } from "../options/resolve.ts";
import type { BlockDefaults, BlockOptions } from "../options/types.ts";
import { type Warn, warnerFor } from "../warnings.ts";
import { type Writer, writeBlock } from "../write/walk.ts";
import type { Setup } from "./setup.ts";

export function renderBlock<T>(setup: Setup, given: BlockOptions, Output: new () => Writer<T>): T {
  const { load, toConsole, defaults } = setup;
  const options = resolveOptions(given, defaults, toConsole);
  const code = (options.code ?? options.value) as string;
  assertRequired("code", code, STRING);
  const warn = warnerFor(options, toConsole);
  // What the block itself says of its prompt must stay apart from the default.
  if (defaults.prompt !== undefined) options.prompt = given.prompt ?? undefined;
  if (load) return renderDrafts(setup, load({ code, options }, warn), warn, Output);
  const block = buildBlock(setup, code, options, warn);
  const writer = new Output();
  writeBlock(block, writer);
  release(block);
  return writer.finish();
}

function renderDrafts<T>(setup: Setup, drafts: Draft[], warn: Warn, Output: new () => Writer<T>): T {
  const blocks = drafts.map(({ code, options }) => buildBlock(setup, code, options, warn));
  const writer = new Output();
  if (blocks.length > 1) openSeveral(drafts, writer);
  for (const block of blocks) writeBlock(block, writer);
  if (blocks.length > 1) writer.close("div");
  blocks.forEach(release);
  return writer.finish();
}

/** They need one root. It also keeps their group apart from a neighbour of the same name. */
function openSeveral(drafts: Draft[], writer: Writer): void {
  const tabs = drafts.flatMap(({ options }) => tabOf(options, {}) ?? []);
  if (tabs.length === drafts.length) writeGroupStart(tabs, writer);
  else writer.open("div", {});
}

function buildBlock(
  { registry, build, defaults }: Setup,
  code: string,
  options: BlockDefaults,
  warn: Warn,
): BlockState {
  const highlighter = new Highlighter(registry, admit(code, options.limits), warn);
  const block = new BlockState(code, options, defaults, highlighter, warn);
  build(block);
  return block;
}

function release({ exposed, sheet }: BlockState): void {
  if (!exposed) sheet.release();
}
