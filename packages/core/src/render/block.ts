import { BlockState } from "../block/block.ts";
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
  if (load) return load(setup, { code, options }, warn, Output);
  const block = buildBlock(setup, code, options, warn);
  const writer = new Output();
  writeBlock(block, writer);
  release(block);
  return writer.finish();
}

export function buildBlock(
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

export function release({ exposed, sheet }: BlockState): void {
  if (!exposed) sheet.release();
}
