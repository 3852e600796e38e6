import type { Undo } from "@fenceline/client";
import { undoAll } from "@fenceline/client/internal";
import { addCommands } from "../keys/commands.ts";
import { addLayer, PRIORITY } from "../keys/layers.ts";
import { type Session, sessionOf } from "../session.ts";
import type { Ends } from "../text/edits.ts";
import type { Command, Editor } from "../types.ts";
import { maskedText } from "../view/masked-text.ts";
import { levelAt, outline, type Part, widen } from "./outline.ts";

const outlineOf = ({ view }: Session): Part[] => outline(maskedText(view));

/**
 * Adds commands that move and select by bracket pairs, with their keys: `structureForward`, `structureBackward`,
 * `structureUp`, `structureDown`, `expandSelection` and `shrinkSelection`. Returns a function that removes them.
 */
export function addStructureCommands(editor: Editor): Undo {
  const session = sessionOf(editor);
  /** Each expansion so far: the selection before it and after it. */
  let expansions: [Ends, Ends][] = [];
  const forgetIfMoved = (): void => {
    if (String(expansions.at(-1)?.[1]) !== String(session.ends)) expansions = [];
  };

  const motion =
    (find: (level: ReturnType<typeof levelAt>, caret: number) => number | undefined): Command =>
    () => {
      const caret = session.ends[1];
      const target = find(levelAt(outlineOf(session), caret, caret), caret);
      if (target !== undefined) session.select([target, target]);
      return target !== undefined;
    };

  return undoAll([
    session.events.on("change", () => {
      expansions = [];
    }),
    addCommands(editor, {
      structureForward: motion(({ parts, pair }, caret) => (parts.find(({ end }) => end > caret) ?? pair)?.end),
      structureBackward: motion(
        ({ parts, pair }, caret) => (parts.findLast(({ start }) => start < caret) ?? pair)?.start,
      ),
      structureUp: motion(({ pair }) => pair?.start),
      structureDown: motion(({ parts }, caret) => {
        const next = parts.find(({ start, children }) => children && start >= caret);
        return next && next.start + 1;
      }),
      expandSelection() {
        const { start, end } = session.selection;
        const wider = widen(outlineOf(session), start, end) ?? { start: 0, end: session.lines.value.length };
        if (wider.start === start && wider.end === end) return false;
        forgetIfMoved();
        expansions.push([session.ends, [wider.start, wider.end]]);
        return session.select([wider.start, wider.end]);
      },
      shrinkSelection() {
        const { start, end } = session.selection;
        forgetIfMoved();
        // With no expansion to take back, a selected pair loses its brackets.
        const { pair } = levelAt(outlineOf(session), start + 1, end - 1);
        const inner: Ends | undefined = pair?.start === start && pair.end === end ? [start + 1, end - 1] : undefined;
        const ends = expansions.pop()?.[0] ?? inner;
        return ends ? session.select(ends) : false;
      },
    }),
    addLayer(
      session,
      {
        "Ctrl+Alt+F": "structureForward",
        "Ctrl+Alt+B": "structureBackward",
        "Ctrl+Alt+U": "structureUp",
        "Ctrl+Alt+D": "structureDown",
        "Alt+Shift+ArrowUp": "expandSelection",
        "Alt+Shift+ArrowDown": "shrinkSelection",
      },
      PRIORITY.builtIn,
    ),
  ]);
}
