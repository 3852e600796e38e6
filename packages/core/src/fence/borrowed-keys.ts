// Keys of Hugo, Zola, MkDocs, Pandoc and Nextra. They also stay in `meta`, where a site's own plugin may look for them.
import type { FenceOptions } from "./fence-options.ts";

type Reader = (fence: FenceOptions, text: string | undefined) => void;

/** `1 3-4`, `[1,"3-4"]` and `1,3-4` all name the same lines. */
function lines(option: string): Reader {
  return (fence, text = "") => fence.addLines(option, text.split(/[\s,[\]"']+/).join());
}

const firstNumber: Reader = (fence, text) => fence.set("lineNumberStart", text);

/** By their names in lower case, since Hugo's have any. */
const READERS = new Map<string, Reader>(
  Object.entries<Reader>({
    hl_lines: lines("highlight"),
    hide_lines: lines("hide"),
    linenostart: firstNumber,
    startfrom: firstNumber,
    // Hugo's `table` and `inline` choose its markup.
    linenos: (fence, text) => fence.set("lineNumbers", String(text !== "false")),
    // In MkDocs a step may follow the first number, and 0 turns numbers off.
    linenums(fence, text = "") {
      const start = /^\s*(\d+)/.exec(text)?.[1];
      fence.set("lineNumbers", String(text !== "false" && start !== "0"));
      if (Number(start) > 0) firstNumber(fence, start);
    },
    filename: (fence, text) => fence.suggestTitle(text),
  }),
);

export function borrowedReader(key: string): Reader | undefined {
  return READERS.get(key.toLowerCase());
}
