import type { Undo } from "@fenceline/client";
import { create, listen, undoAll } from "@fenceline/client/internal";
import { check, checkType } from "../check.ts";
import { addCommands } from "../keys/commands.ts";
import { addLayer, PRIORITY } from "../keys/layers.ts";
import { sessionOf } from "../session.ts";
import { toLineFeeds } from "../text/edits.ts";
import { isWordCharacter } from "../text/words.ts";
import type { Editor } from "../types.ts";
import { SuggestionList } from "./suggestion-list.ts";

/** One entry of the list. A string alone is a label. */
export interface Suggestion {
  label: string;
  /** What is inserted. Default: the label. */
  text?: string;
  /** Shown after the label, such as a type. */
  detail?: string;
  /** The offset from which text is replaced, up to the caret. Default: the start of `word`. */
  start?: number;
}

/** Says what to offer, in order. `word` is the part of a word before the caret; `signal` aborts when the answer is no longer wanted. */
export type SuggestionSource = (request: {
  editor: Editor;
  word: string;
  offset: number;
  signal: AbortSignal;
}) =>
  | readonly (string | Suggestion)[]
  | null
  | undefined
  | Promise<readonly (string | Suggestion)[] | null | undefined>;

/**
 * Adds the `suggest` command, on Ctrl+Space. While the list is open, the source is asked again as
 * the word changes. The labels are for screen readers. Returns a function that removes it all.
 */
export function addSuggestions(
  editor: Editor,
  source: SuggestionSource,
  { label = "Suggestions", emptyLabel = "No suggestions" }: { label?: string; emptyLabel?: string } = {},
): Undo {
  const session = sessionOf(editor);
  checkType("The source of suggestions", source, "function");
  const { field, events } = session;
  const list = new SuggestionList(session, label);
  const status = session.container.appendChild(create("span", { class: "fl-spoken", role: "status" }));
  let items: Suggestion[] = [];
  let request: { start: number; offset: number; controller: AbortController } | undefined;

  const close = (): void => {
    request?.controller.abort();
    request = undefined;
    list.hide();
  };
  const wordStart = (): number => {
    let start = session.ends[1];
    while (isWordCharacter(editor.value[start - 1])) start--;
    return start;
  };

  const ask = async (): Promise<void> => {
    const [start, offset, controller] = [wordStart(), session.ends[1], new AbortController()];
    const { signal } = controller;
    request?.controller.abort();
    request = { start, offset, controller };
    status.textContent = "";
    try {
      const answer = (await source({ editor, word: editor.value.slice(start, offset), offset, signal })) ?? [];
      if (signal.aborted) return;
      check(Array.isArray(answer), "Suggestions", "an array", answer);
      items = answer.map((item) => (typeof item === "string" ? { label: item } : item));
      for (const item of items) checkType("A suggestion's label", item?.label, "string");
      if (items.length > 0) return list.show(items, start);
      status.textContent = emptyLabel;
    } catch (error) {
      if (signal.aborted) return;
      reportError(error);
    }
    close();
  };

  const accept = (index: number): void => {
    if (!request) return;
    const { label: shown, text = shown, start = request.start } = items[index];
    const end = request.offset;
    const edit = { start: Math.min(session.lines.indexOf(start), end), end, text: toLineFeeds(text) };
    const caret = edit.start + edit.text.length;
    close();
    session.edit([edit], [caret, caret]);
  };

  const acceptActive = (): void => accept(list.active);
  const listKeys = {
    ArrowDown: () => list.activate(list.active + 1),
    ArrowUp: () => list.activate(list.active - 1),
    Enter: acceptActive,
    Tab: acceptActive,
  };
  const follow = (): unknown => request && list.element.isConnected && list.place(request.start);
  field.setAttribute("aria-autocomplete", "list");

  const remove = undoAll([
    addCommands(editor, { suggest: () => !session.locked && ask() }),
    addLayer(session, { "Ctrl+Space": "suggest" }, PRIORITY.builtIn),
    addLayer(session, listKeys, PRIORITY.suggestions, () => list.element.isConnected),
    addLayer(session, { Escape: close }, PRIORITY.suggestions, () => request),
    events.on("change", ({ source: by }) => (by === "user" && request?.start === wordStart() ? ask() : close())),
    events.on("selection", ({ start, end }) => (start === request?.offset && end === start) || close()),
    events.on("destroy", () => remove()),
    listen(field, { blur: close }),
    listen(window, { scroll: follow, resize: follow }, true),
    listen(list.element, {
      // The textarea keeps the focus.
      mousedown: (event) => event.preventDefault(),
      click({ target }) {
        const index = [...list.element.children].findIndex((option) => option.contains(target));
        if (index >= 0) accept(index);
      },
    }),
    () => {
      close();
      status.remove();
      field.removeAttribute("aria-autocomplete");
    },
  ]);
  return remove;
}
