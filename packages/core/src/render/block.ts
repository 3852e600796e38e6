import { BlockState } from "../block/block.ts";
import { Highlighter } from "../languages/highlighter.ts";
import { assertRequired, STRING } from "../options/checks.ts";
import { admit } from "../options/limits.ts";
import { resolveOptions } from "../options/resolve.ts";
import type { BlockOptions } from "../options/types.ts";
import { warnerFor } from "../warnings.ts";
import { type Writer, writeBlock } from "../write/walk.ts";
import type { Setup } from "./setup.ts";

export function renderBlock<T>(setup: Setup, given: BlockOptions, Output: new () => Writer<T>): T {
  const { registry, build, toConsole, defaults } = setup;
  const options = resolveOptions(given, defaults, toConsole);
  const code = (options.code ?? options.value) as string;
  assertRequired("code", code, STRING);
  const warn = warnerFor(options, toConsole);
  // What the block itself says of its prompt must stay apart from the default.
  options.prompt = given.prompt ?? undefined;
  const highlighter = new Highlighter(registry, admit(code, options.limits), warn);
  const block = new BlockState(code, options, defaults, highlighter, warn);
  build(block);
  const writer = new Output();
  writeBlock(block, writer);
  if (!block.exposed) block.sheet.release();
  return writer.finish();
}
