// One of each object that a render makes, holding no text. `keepSpecimens` says why.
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

const warn = (): void => {};
let hasBlock = false;
let hasOthers = false;

/** Those of a block that is written as HTML. They get a registry of their own, so as not to keep a user's alive. */
export function keepBlockSpecimens({ library }: Registry): void {
  if (hasBlock) return;
  hasBlock = true;
  const guard = admit("", undefined);
  const block = new BlockState("", {}, {}, new Highlighter(new Registry(library), guard, warn), warn);
  const writer = new HtmlWriter();
  writer.code(block.sheet, 0, 0, 0, 0);
  writer.finish();
  keepSpecimens(block, writer, new LineCutter(block.sheet.tokens, 0, guard), idleCursor());
}

/** Those of trees and fences, apart so that a bundle which has neither can leave them out. */
export function keepOtherSpecimens({ library }: Registry): void {
  if (hasOthers) return;
  hasOthers = true;
  keepSpecimens(new HastWriter(), new FenceOptions(warn, new Registry(library)), new Lexer(""));
}
