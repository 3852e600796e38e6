import { create } from "@fenceline/client/internal";
import { check } from "./check.ts";
import { DEFAULTS, mergeOptions } from "./options.ts";
import { Session } from "./session.ts";
import { startEditor } from "./start-editor.ts";
import { toLineFeeds } from "./text/edits.ts";
import type { Editor, EditorOptions } from "./types.ts";

/** Adds an editor at the end of an element or shadow root, which must be styled by `fenceline/style.css`. */
export function createEditor(parent: Element | DocumentFragment, options: EditorOptions = {}): Editor {
  check(parent?.append, "The parent", "an element", parent);
  const settings = mergeOptions(DEFAULTS, options);
  const container = create("pre", { class: "fenceline fl-editing fl-counted", translate: "no" });
  const code = container.appendChild(create("code", {}));
  const session = new Session(container, code, settings, toLineFeeds(options.value ?? ""));
  session.view.match(session.lines.texts);
  session.events.on("destroy", () => container.remove());
  parent.append(container);
  return startEditor(session);
}
