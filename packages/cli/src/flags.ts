// The one list of flags, from which both the parser and the help are made.
import type { BlockDefaults } from "@fenceline/core";

/** What a command does: convert one file, rewrite a site, or convert a theme. */
export type Job = "file" | "site" | "convert-theme";

export interface Flag {
  help: string;
  short?: string;
  /** The name of its value in the help. Without one, it is a switch. */
  value?: string;
  /** The block option that it sets, and to what. A switch gives `true` and a value its text, unless `read` says otherwise. */
  option?: keyof BlockDefaults;
  read?: (text: string) => unknown;
  /** It speaks of one block, so it has no meaning for a Markdown document. */
  oneBlock?: boolean;
  /** The jobs to which it applies, if not to both files and sites. */
  only?: readonly Job[];
}

/** Anything else is passed on as text, so that the option's own check names what came. */
const toNumber = (text: string): unknown => (/^\d+$/.test(text) ? Number(text) : text);

const lines = (option: keyof BlockDefaults, help: string): Flag => ({ value: "LINES", option, oneBlock: true, help });

export const FLAG_GROUPS: Record<string, Record<string, Flag>> = {
  Input: {
    language: { short: "l", value: "NAME", help: "The language; default: from the file's name or #! line" },
    encoding: { value: "NAME", help: "The encoding, such as windows-1251 or shift_jis" },
    source: { only: ["file"], help: "Show Markdown as code, not as a document" },
    "allow-html": { only: ["file"], help: "Keep HTML in Markdown; by default it is shown as text" },
    inline: { only: ["file"], help: "Colour inline code in Markdown that ends in {:language}" },
    preset: { value: "NAME", only: ["file"], help: "Read Markdown's fences as another tool does, such as mdbook" },
    skip: { value: "NAME", help: "Leave blocks in this language as they are; repeatable" },
    "max-length": { value: "N", help: "The most characters in a block (5000000)" },
  },
  Output: {
    output: {
      short: "o",
      value: "FILE",
      only: ["file", "convert-theme"],
      help: "Write to this file, whole or not at all",
    },
    fragment: { short: "f", only: ["file"], help: "The markup alone, with no page, styles or script" },
    theme: { short: "t", value: "NAME", help: "A pair, or one side as NAME-light or NAME-dark; repeatable" },
    title: { value: "TEXT", only: ["file"], help: "The title of the page, and of a source file's block" },
    "no-client": { help: "Leave out the script for copy buttons, tabs and hovers" },
    strict: { option: "strict", help: "Fail on a warning" },
  },
  "Every block": {
    "line-numbers": { short: "n", option: "lineNumbers", help: "Show line numbers" },
    "line-number-start": { value: "N", option: "lineNumberStart", read: toNumber, help: "Show line numbers from N" },
    "word-wrap": { short: "w", option: "wordWrap", help: "Wrap long lines" },
    "guide-indents": { option: "guideIndents", help: "Draw indent guides" },
    "tab-size": { value: "N", option: "tabSize", read: toNumber, help: "The width of a tab (2)" },
    "show-invisibles": { option: "showInvisibles", help: "Show spaces, tabs and line ends" },
    "rainbow-brackets": { option: "rainbowBrackets", help: "Colour brackets by depth" },
    rtl: { option: "rtl", help: "Right-to-left text" },
    frame: { value: "KIND", option: "frame", help: "auto, code, terminal or none" },
    buttons: {
      value: "LIST",
      option: "buttons",
      read: (text) => (text === "none" ? [] : text.split(",").map((name) => name.trim())),
      help: "Any of copy, wrap and download, with commas between; or none",
    },
    "max-lines": { value: "N", option: "maxLines", read: toNumber, help: "Show N lines, and a switch for the rest" },
    "show-language": { option: "showLanguage", help: "Show the language's name" },
    mark: { value: "TEXT", help: "Mark this text wherever it occurs; repeatable" },
    directives: { option: "directives", help: "Obey comments such as [!code ++] (on for Markdown)" },
    "no-directives": { option: "directives", read: () => false, help: "Show those comments as code" },
  },
  "A source file's block": {
    highlight: lines("highlight", "Highlight lines, such as 1,3-5"),
    ins: lines("ins", "Show lines as added"),
    del: lines("del", "Show lines as removed"),
    focus: lines("focus", "Dim all other lines"),
    collapse: lines("collapse", "Fold lines"),
    prompt: { value: "TEXT", option: "prompt", oneBlock: true, help: "Show this prompt before each command" },
    "output-lines": lines("outputLines", "Lines that are output, not commands"),
    caption: { value: "TEXT", option: "caption", oneBlock: true, help: "A caption below the code" },
  },
  "Other jobs": {
    site: { value: "DIR", only: ["site"], help: "Render the code blocks of a built site, in place" },
    "dry-run": { only: ["site"], help: "With --site: list the files that would change, and write nothing" },
    "convert-theme": {
      value: "FILE",
      only: ["convert-theme"],
      help: "Print a VS Code theme as CSS; give two for light and dark",
    },
    "raise-contrast": { only: ["convert-theme"], help: "With --convert-theme: make every colour readable to WCAG AA" },
  },
  About: {
    "list-languages": { help: "List the languages, each with its other names" },
    "list-themes": { help: "List the themes, each with its sides" },
    version: { short: "v", help: "Show the version" },
    help: { short: "h", help: "Show this help" },
  },
};

export const FLAGS = new Map(Object.values(FLAG_GROUPS).flatMap((group) => Object.entries(group)));
