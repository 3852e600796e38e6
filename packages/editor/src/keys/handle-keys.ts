import type { Undo } from "@fenceline/client";
import { listen } from "@fenceline/client/internal";
import type { Session } from "../session.ts";
import type { Editor } from "../types.ts";
import { keyIdsOf } from "./key-names.ts";
import { boundTo } from "./layers.ts";

/** Offers each key to the listeners, and then to the layers of bindings. */
export function handleKeys(session: Session, editor: Editor): Undo {
  const { events, commands } = session;
  let escaped = false;
  const run = (event: KeyboardEvent): boolean =>
    keyIdsOf(event)
      .flatMap((id) => boundTo(session, id))
      .some((bound) => (typeof bound === "string" ? commands.get(bound) : bound)?.(editor) !== false);

  return listen(session.field, {
    keydown(event) {
      const leaving = escaped && event.key === "Tab";
      if (event.key !== "Shift") escaped = event.key === "Escape";
      events.emit("keydown", event);
      // Safari sends the Enter that ends a composition after it has ended, with this code.
      if (event.defaultPrevented || event.isComposing || event.keyCode === 229 || leaving) return;
      if (!session.destroyed && run(event)) event.preventDefault();
    },
    keyup: (event) => events.emit("keyup", event),
    blur() {
      escaped = false;
    },
  });
}
