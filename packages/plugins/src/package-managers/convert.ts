// Translates a command only if every word of it is understood.
import { replaceCommands, typed, unquoted, type Word } from "./find-commands.ts";
import { DIALECTS, type Dialect, type Manager } from "./managers.ts";
import type { Origin, Programs } from "./programs.ts";
import { type Command, readCommand, type Verb } from "./read-command.ts";

/** From a registry, perhaps with a version or under an alias; or a placeholder. Folders and git differ by manager. */
const PACKAGE = /^(?:@[\w.<>-]+\/)?[\w<[{][\w.<>[\]{}, -]*(?<!\.tgz|\.tar|\.gz)(?:@(?:npm:@?[\w./-]+@?)?[^/:]*)?$/;
const SCOPE = /^@[\w.-]+(?:@[^/:]*)?$/;
/** `.` or `..` might be the root, or hold many workspaces. */
const FOLDER = /^(?:\.\/|(?=[\w-]+\/))([\w-][\w./-]*)$/;

const TAKES_PACKAGES = new Set<Verb>(["add", "remove", "update", "why", "view", "rebuild"]);
/** Their operands go to another program, so the manager's flags must come first. */
const HANDS_ON = new Set<Verb>(["run", "test", "start", "exec", "create"]);

/** Rewrites each npm and npx command, and leaves all else as it is, line for line. `advise` says why one stays. */
export function convertCommands(
  code: string,
  manager: Exclude<Manager, "npm">,
  programs: Programs,
  advise: (message: string) => void,
): string {
  const dialect = DIALECTS[manager];
  return replaceCommands(code, (words) => {
    const command = readCommand(words);
    const stays = (reason: string): undefined =>
      void advise(
        `"${typed(words)
          .replace(/\s*\\\r?\n\s*/g, " ")
          .slice(0, 100)}" is not translated${reason}`,
      );
    if (!command) return undefined;
    if ("text" in command) {
      programs.noteUnknown();
      return stays(`, because of "${command.text}".`);
    }
    programs.note(command);
    if (!hasKnownOperands(command)) return undefined;
    const verb = command.verb === "exec" && !dialect.forms.exec ? programs.originOf(command) : command.verb;
    if (!verb) return stays(" for pnpm and Yarn. Say which it runs: add npx=installed or npx=download to the fence.");
    const parts = translate(command, verb, dialect);
    return parts && assemble(words, [manager, ...parts.head], parts.replacements);
  });
}

function hasKnownOperands({ verb, operands }: Command): boolean {
  const texts = operands.map(({ text }) => unquoted(text));
  const [first = ""] = texts;
  // The managers disagree on how many of them reach a script.
  if (verb !== "exec" && texts.includes("--")) return false;
  if (verb === "view" || verb === "why") return texts.length === 1 && PACKAGE.test(first);
  if (TAKES_PACKAGES.has(verb)) return texts.every((text) => PACKAGE.test(text));
  if (verb === "exec") return PACKAGE.test(first);
  if (verb === "create") return PACKAGE.test(first) || SCOPE.test(first);
  if (verb === "run") return !first.startsWith("-");
  return HANDS_ON.has(verb) || texts.length === 0;
}

interface Parts {
  /** What follows the manager's name. */
  head: string[];
  /** The words that stay in their place, and their new texts. */
  replacements: Map<Word, string>;
}

function translate(command: Command, verb: Verb | Origin, dialect: Dialect): Parts | undefined {
  const { forms, workspace, special, needsDashes } = dialect;
  const { flags, operands } = command;
  const names = flags.map(({ name }) => name);
  const exception = special?.(verb, names, operands[0] && unquoted(operands[0].text));
  const form = exception === undefined ? forms[verb] : exception;
  if (!form) return undefined;
  const [verbText, spellings = {}] = form;
  const head = [verbText];
  const replacements = new Map(operands.map((word) => [word, word.text]));
  if (operands[1] && needsDashes?.(verb, operands[1].text)) replacements.set(operands[1], `-- ${operands[1].text}`);
  const isOneWorkspace = names.filter((name) => /^(?:workspaces?|global)$/.test(name)).length === 1;

  for (const { name, value, word } of flags) {
    if (name === "workspace") {
      if (!workspace?.verbs.includes(verb) || !isOneWorkspace) return undefined;
      const folder = FOLDER.exec(unquoted(value))?.[1];
      if (!folder && !PACKAGE.test(unquoted(value))) return undefined;
      const choice = fill(folder ? workspace.folder : workspace.name, folder ?? value);
      head.splice(workspace.follows ? 1 : 0, 0, choice);
      continue;
    }
    const spelling = spellings[name];
    if (spelling === undefined) return undefined;
    if (HANDS_ON.has(command.verb)) head.push(fill(spelling, value));
    else if (spelling) replacements.set(word, fill(spelling, value));
  }
  return { head, replacements };
}

function fill(spelling: string, value: string): string {
  return spelling.replace("$", () => value);
}

/** A word that is gone leaves its line break to the next, so that every tab has the same lines. */
function assemble(words: Word[], head: string[], replacements: Map<Word, string>): string | undefined {
  let text = head.filter(Boolean).join(" ");
  let breaks = "";
  for (const word of words) {
    const replacement = replacements.get(word);
    const ownBreak = word.space.includes("\n") ? word.space : "";
    if (replacement === undefined) breaks += ownBreak;
    else {
      text += (breaks + ownBreak || word.space) + replacement;
      breaks = "";
    }
  }
  // A last line with nothing on it would join the command to the next.
  return breaks ? undefined : text;
}
