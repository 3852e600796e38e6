import type { Undo } from "@fenceline/client";
import { listen, undoAll } from "../../../client/src/dom.ts";
import type { Session } from "../session.ts";

/** Keeps the client's hovers working. The textarea takes the pointer, so the token beneath it is told. */
export function passHover({ container, field, view: { code }, events }: Session): Undo {
  let hovered: Element | undefined;
  let stopPairs: Undo | undefined;
  const reset = (): void => {
    stopPairs?.();
    stopPairs = hovered = undefined;
  };

  return undoAll([
    reset,
    events.on("wake", reset),
    events.on("paint", reset),
    listen(field, {
      async pointermove({ clientX, clientY, buttons }) {
        const beneath = (field.getRootNode() as Document).elementsFromPoint(clientX, clientY)[1];
        if (buttons || beneath === hovered || !code.contains(beneath)) return;
        hovered = beneath;
        const pairs = container.matches(".fl-live") && (await import("./pair-hover.ts"));
        if (beneath !== hovered) return;
        if (pairs) stopPairs ??= pairs.hoverPairsAfresh(container);
        // The first ends a tooltip that the second would not reach.
        for (const target of [field, beneath]) target.dispatchEvent(new PointerEvent("pointerover", { bubbles: true }));
      },
      pointerleave: reset,
    }),
  ]);
}
