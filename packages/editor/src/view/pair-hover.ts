// Loaded on demand, and only in a page where `hydrate` has run.
import { highlightBracketPairsOnHover, highlightTagPairsOnHover, type Undo } from "@fenceline/client";
import { toCodeBlock } from "../../../client/src/code-block.ts";
import { listen, undoAll } from "../../../client/src/dom.ts";

/** The client finds a block's pairs only once. This finds them as they are now, and keeps the client from lighting old ones. */
export function hoverPairsAfresh(container: HTMLPreElement): Undo {
  const { wrapper, ...rest } = toCodeBlock(container);
  // Listening on the `<code>` comes before the client's listeners on the `<pre>`.
  const block = { ...rest, wrapper, container: wrapper as HTMLPreElement };
  return undoAll([
    highlightBracketPairsOnHover(block),
    highlightTagPairsOnHover(block),
    listen(wrapper, {
      pointerover: (event) => event.target.closest("[class*=punctuation],.tag") && event.stopPropagation(),
    }),
  ]);
}
