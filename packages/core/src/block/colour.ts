import { readTokens, storeTokens } from "@fenceline/tokenizer";
import type { BlockDefaults } from "../options/types.ts";
import { LineCutter } from "../tokens/cut-at-lines.ts";
import type { BlockState, Pass } from "./block.ts";

type Callback = BlockDefaults["tokenizeCallback"];

/** Tokenizes the block and gives each line its tokens. */
export function colourLines(block: BlockState): void {
  distribute(block, block.options.tokenizeCallback, undefined);
}

/** A first look for features that need tokens in `prepare`. Returns the parts of multi-line tokens. */
export function previewColours(block: BlockState): Set<number> {
  const parts = new Set<number>();
  distribute(block, undefined, parts);
  return parts;
}

function distribute(block: BlockState, callback: Callback, parts: Set<number> | undefined): void {
  block.lines.join();
  block.sheet.tokens.truncate(0);
  const lines = block.lines.all;
  if (!block.passes) {
    const cutter = scan(block, block.text, block.language, callback);
    cutter.parts = parts;
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index];
      cutter.cut(line.start, line.end, 0);
      line.firstToken = cutter.first;
      line.lastToken = cutter.last;
    }
  } else distributePasses(block, block.passes, callback, parts);
}

function distributePasses(block: BlockState, passes: Pass[], callback: Callback, parts: Set<number> | undefined): void {
  for (const line of block.lines.all) line.lastToken = line.firstToken;
  for (const pass of passes) {
    const cutter = scan(block, pass.lines.map((line) => line.code).join("\n"), pass.language, callback);
    cutter.parts = parts;
    let offset = 0;
    for (const line of pass.lines) {
      const codeStart = Math.min(line.start + line.prefixLength, line.end);
      const end = offset + line.end - codeStart;
      cutter.cut(offset, end, codeStart - offset);
      line.firstToken = cutter.first;
      line.lastToken = cutter.last;
      offset = end + 1;
    }
  }
  block.sheet.load(block.text);
}

function scan({ highlighter, sheet }: BlockState, text: string, language: string, callback: Callback): LineCutter {
  const { tokens: store } = sheet;
  const first = store.length;
  highlighter.scan(sheet, text, language);
  if (callback) {
    const tokens = readTokens(text, store, first);
    callback(tokens, language);
    store.truncate(first);
    if (storeTokens(tokens, store) !== text) {
      throw new Error('"tokenizeCallback" changed the text of the tokens. To change text, use a plugin\'s "prepare".');
    }
  }
  return new LineCutter(store, first, highlighter.guard);
}
