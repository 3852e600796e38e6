import type { BlockState, Feature } from "../block/block.ts";
import type { Library } from "../languages/library.ts";
import { later } from "../parts/later.ts";
import { mayBeSession } from "../parts/may-be-session.ts";
import { buttons } from "./buttons.ts";
import { collapse } from "./collapse.ts";
import { controls } from "./controls.ts";
import { mayHaveDirective } from "./directives/hint.ts";
import { frame } from "./frame.ts";
import { hiddenCharacters } from "./hidden-characters.ts";
import { indents } from "./indents.ts";
import { lineNumbers } from "./line-numbers.ts";
import { lineStates } from "./line-states.ts";
import { maxLines } from "./max-lines.ts";
import { notes } from "./notes.ts";
import { rootOptions } from "./root-options.ts";
import { showLanguage } from "./show-language.ts";

const hasEscapes = ({ languageId, text }: BlockState): boolean => languageId === "ansi" || text.includes("\x1b");
const hasPrompts = ({ languageId, language, text }: BlockState): boolean => mayBeSession(languageId, language, text);
const isDiff = ({ languageId }: BlockState): boolean => languageId.startsWith("diff");
const hasRemovedLines = ({ lines }: BlockState): boolean =>
  lines.all.some((line) => line.ownClasses?.includes("deleted"));

/**
 * In the order that they run within each stage. Escapes go before prompts are read, prompts and
 * signs are known before directives look for comments, and lines have their states before words
 * are compared. A feature that changes a block's size must not come `later`, or the page would jump.
 */
export function builtInFeatures(library: Library): Feature[] {
  return [
    later(library, "terminal", (part) => part.ansi(), hasEscapes),
    later(library, "terminal", (part) => part.sessions(), hasPrompts),
    later(library, "changes", (part) => part.diff(), isDiff),
    later(library, "terminal", (part) => part.prompts(), ["prompt", "outputLines"]),
    later(library, "changes", (part) => part.directives(), mayHaveDirective),
    lineStates(),
    later(library, "changes", (part) => part.changedWords(), hasRemovedLines),
    later(library, "marking", (part) => part.marks(), ["marks"]),
    later(library, "marking", (part) => part.describeTokens(), ["describe"]),
    later(library, "marking", (part) => part.rainbowBrackets(), ["rainbowBrackets"]),
    later(library, "marking", (part) => part.invisibles(), ["showInvisibles"]),
    hiddenCharacters(),
    notes(),
    collapse(),
    maxLines(),
    lineNumbers(),
    indents(),
    frame(),
    showLanguage(),
    rootOptions(),
    controls(),
    buttons(),
    later(library, "terminal", (part) => part.commandButtons(), ["copyCommands"]),
    later(library, "marking", (part) => part.unstyled(), ["unstyled"]),
  ];
}
