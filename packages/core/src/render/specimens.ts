import { idleCursor, keepSpecimens } from "@fenceline/tokenizer";
import { BlockState } from "../block/block.ts";
import { FenceOptions } from "../fence/fence-options.ts";
import { Lexer } from "../fence/lexer.ts";
import { Highlighter } from "../languages/highlighter.ts";
import { Registry } from "../languages/registry.ts";
import { admit } from "../options/limits.ts";
import { LineCutter } from "../tokens/cut-at-lines.ts";
import { HastWriter } from "../write/hast-writer.ts";
import { HtmlWriter } from "../write/html-writer.ts";

let areKept = false;

/** One of each object that a render makes, holding no text. `keepSpecimens` says why. */
export function keepRenderSpecimens(): void {
  if (areKept) return;
  areKept = true;
  const warn = (): void => {};
  const registry = new Registry([], [], {}, false);
  const guard = admit("", undefined);
  const block = new BlockState("", {}, {}, new Highlighter(registry, guard, warn), warn);
  const writer = new HtmlWriter();
  writer.code(block.sheet, 0, 0, 0, 0);
  writer.finish();
  const cutter = new LineCutter(block.sheet.tokens, 0, guard);
  keepSpecimens(block, writer, cutter, idleCursor(), new HastWriter(), new FenceOptions(warn, registry), new Lexer(""));
}
