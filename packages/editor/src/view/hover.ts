import type { Undo } from "@fenceline/client";
import { listen, undoAll } from "@fenceline/client/internal";
import type { Session } from "../session.ts";

/** Keeps the client's hovers working. The textarea takes the pointer, so the token beneath it is told. */
export function passHover({ field, view: { code }, events }: Session): Undo {
  let hovered: Element | undefined;
  const reset = (): void => {
    hovered = undefined;
  };

  return undoAll([
    events.on("wake", reset),
    events.on("paint", reset),
    listen(field, {
      pointermove({ clientX, clientY, buttons }) {
        const beneath = (field.getRootNode() as Document).elementsFromPoint(clientX, clientY)[1];
        if (buttons || beneath === hovered || !code.contains(beneath)) return;
        hovered = beneath;
        beneath.dispatchEvent(new PointerEvent("pointerover", { bubbles: true }));
      },
      pointerleave: reset,
    }),
  ]);
}
