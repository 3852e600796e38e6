import { highlightBracketPairsOnHover, highlightTagPairsOnHover, type Undo } from "@fenceline/client";
import { toCodeBlock } from "../../../client/src/code-block.ts";
import { listen, undoAll } from "../../../client/src/dom.ts";
import type { Session } from "../session.ts";

/**
 * Keeps the client's hovers working. The textarea takes the pointer, so the token beneath it is told.
 * The client finds pairs only once; here they are found afresh after each change, and its own are bypassed.
 */
export function passHover({ container, field, view: { code }, events }: Session): Undo {
  let hovered: Element | undefined;
  let stopPairs: Undo | undefined;
  const reset = (): void => {
    stopPairs?.();
    stopPairs = hovered = undefined;
  };
  const enter = (target: Element): unknown => target.dispatchEvent(new PointerEvent("pointerover", { bubbles: true }));

  return undoAll([
    reset,
    events.on("paint", reset),
    listen(field, {
      pointermove({ clientX, clientY, buttons }) {
        if (buttons) return;
        const beneath = (field.getRootNode() as Document).elementsFromPoint(clientX, clientY)[1];
        if (beneath === hovered || !code.contains(beneath)) return;
        hovered = beneath;
        if (!stopPairs && container.matches(".fl-live")) {
          const block = { ...toCodeBlock(container), container: code as HTMLPreElement };
          stopPairs = undoAll([highlightBracketPairsOnHover(block), highlightTagPairsOnHover(block)]);
        }
        enter(field);
        enter(beneath);
      },
      pointerleave: reset,
    }),
    listen(code, {
      pointerover: (event) => stopPairs && event.target.closest("[class*=punctuation],.tag") && event.stopPropagation(),
    }),
  ]);
}
