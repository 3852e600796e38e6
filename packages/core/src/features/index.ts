import type { Feature } from "../block/block.ts";
import { ansi } from "./ansi.ts";
import { bidiControls } from "./bidi-controls.ts";
import { collapse } from "./collapse.ts";
import { controls } from "./controls.ts";
import { describeTokens } from "./describe-tokens.ts";
import { changedWords } from "./diff/changed-words.ts";
import { diff } from "./diff/diff.ts";
import { directives } from "./directives/directives.ts";
import { frame } from "./frame.ts";
import { indents } from "./indents.ts";
import { invisibles } from "./invisibles.ts";
import { lineNumbers } from "./line-numbers.ts";
import { lineStates } from "./line-states.ts";
import { marks } from "./marks.ts";
import { notes } from "./notes.ts";
import { rainbowBrackets } from "./rainbow-brackets.ts";
import { rootOptions } from "./root-options.ts";
import { commandButtons } from "./shell/command-buttons.ts";
import { prompts } from "./shell/prompts.ts";
import { sessions } from "./shell/sessions.ts";
import { unstyled } from "./unstyled.ts";

/**
 * In the order that they run within each stage. Escapes go before prompts are read, prompts and
 * signs are known before directives look for comments, and lines have their states before words
 * are compared.
 */
export function builtInFeatures(): Feature[] {
  return [
    ansi(),
    sessions(),
    diff(),
    prompts(),
    directives(),
    lineStates(),
    changedWords(),
    marks(),
    describeTokens(),
    rainbowBrackets(),
    invisibles(),
    bidiControls(),
    notes(),
    collapse(),
    lineNumbers(),
    indents(),
    frame(),
    rootOptions(),
    controls(),
    commandButtons(),
    unstyled(),
  ];
}
