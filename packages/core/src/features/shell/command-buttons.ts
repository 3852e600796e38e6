import type { BlockState, Feature } from "../../block/block.ts";
import { element } from "../../block/element.ts";
import type { LineState } from "../../block/line.ts";
import { copyButton } from "../controls.ts";

const commandsOf = new WeakMap<BlockState, LineState[][]>();

/** Commands are found before it is settled which of their lines are shown. */
export function noteCommands(block: BlockState, commands: LineState[][]): void {
  if (block.options.copyCommands) commandsOf.set(block, commands);
}

/** Puts a copy button above each command's first line. It tells the client how many lines to take. */
export function commandButtons(): Feature {
  return {
    name: "command-buttons",
    askedBy: ["copyCommands"],
    finish(block) {
      const { copyCommands } = block.options;
      if (!copyCommands || block.options.unstyled) return;
      const label = copyCommands === true ? "Copy command" : copyCommands;
      for (const command of commandsOf.get(block) ?? []) {
        const shown = command.filter((line) => !line.hidden);
        if (!shown.some((line) => line.code.trim() && !line.ownClasses?.includes("deleted"))) continue;
        const attributes = { class: "fl-command", "data-lines": String(shown.length) };
        shown[0].more.above.push(element("span", attributes, ...copyButton(label)));
      }
    },
  };
}
