import { withEngine } from "../colour/colourer.ts";
import { addLayer, PRIORITY } from "../keys/layers.ts";
import { languageName } from "../options.ts";
import type { Session } from "../session.ts";
import type { Step } from "../text/history.ts";
import type { Command } from "../types.ts";
import { deletePair } from "./closing.ts";
import { deleteIndent, indent, newline, outdent, selectedRows } from "./indent.ts";
import { goToLineStart } from "./line-start.ts";

/** Takes a step from one stack, and puts its reverse on the other. */
function travel(session: Session, from: Step[], to: Step[]): boolean {
  const step = session.locked ? undefined : from.pop();
  session.history.run = undefined;
  if (step) session.commit(step.edits, { ends: step.ends }, (reverse) => to.push(reverse));
  return Boolean(step);
}

function comment(session: Session): boolean {
  const language = languageName(session.settings);
  return (
    language !== "text" &&
    withEngine((engine) => !session.destroyed && engine.toggleComment(session, selectedRows(session), language))
  );
}

export function addBuiltInCommands(session: Session): void {
  const { undos, redos } = session.history;
  const commands: Record<string, Command> = {
    indent: () => indent(session),
    outdent: () => outdent(session),
    newline: () => newline(session),
    deletePair: () => deletePair(session),
    deleteIndent: () => deleteIndent(session),
    lineStart: () => goToLineStart(session, false),
    selectToLineStart: () => goToLineStart(session, true),
    toggleComment: () => comment(session),
    undo: () => travel(session, undos, redos),
    redo: () => travel(session, redos, undos),
    toggleTabCapture: (editor) => editor.setOptions({ ignoreTabKey: !session.settings.ignoreTabKey }),
  };
  for (const name in commands) session.commands.set(name, commands[name]);
  // Added first, so tried after `deletePair`.
  addLayer(session, { Backspace: "deleteIndent" }, PRIORITY.builtIn);
  addLayer(session, { Tab: "indent", "Shift+Tab": "outdent" }, PRIORITY.builtIn, () => !session.settings.ignoreTabKey);
  addLayer(
    session,
    {
      Enter: "newline",
      "Shift+Enter": "newline",
      Backspace: "deletePair",
      Home: "lineStart",
      "Shift+Home": "selectToLineStart",
      "Mod+/": "toggleComment",
      "Mod+Z": "undo",
      "Mod+Shift+Z": "redo",
      "Mod+Y": "redo",
      "Ctrl+M": "toggleTabCapture",
    },
    PRIORITY.builtIn,
  );
}
