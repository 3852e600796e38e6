// What an npm or npx command means. A word that is not in these tables stops the reading.
import { unquoted, type Word } from "./find-commands.ts";

/** Each with its spellings. */
const VERBS = {
  install: "install i add",
  ci: "ci clean-install",
  remove: "uninstall remove rm un r",
  update: "update upgrade up",
  run: "run run-script",
  test: "test t",
  start: "start",
  exec: "exec x",
  init: "init create",
  outdated: "outdated",
  list: "list ls",
  why: "why explain",
  view: "view info",
  audit: "audit",
  dedupe: "dedupe",
  prune: "prune",
  rebuild: "rebuild rb",
  pack: "pack",
  publish: "publish",
};

/** Those that end in `=` take a value. */
const FLAGS = {
  dev: "--save-dev -D",
  optional: "--save-optional -O",
  peer: "--save-peer",
  exact: "--save-exact -E",
  save: "--save -S",
  noSave: "--no-save",
  global: "--global -g --location=global",
  omitDev: "--omit=dev --production --only=prod --only=production",
  lockfileOnly: "--package-lock-only",
  ignoreScripts: "--ignore-scripts",
  /** The others do neither as they install. */
  noReport: "--no-audit --no-fund",
  workspace: "--workspace= -w=",
  workspaces: "--workspaces",
  ifPresent: "--if-present",
  yes: "--yes -y",
  noInstall: "--no-install --no",
  package: "--package= -p=",
  access: "--access=",
  tag: "--tag=",
};

/** With packages, `install` is `add` and `init` is `create`. */
export type Verb = keyof typeof VERBS | "add" | "create";
export type FlagName = keyof typeof FLAGS;

export interface Flag {
  name: FlagName;
  /** As typed. */
  value: string;
  word: Word;
}

export interface Command {
  verb: Verb;
  flags: Flag[];
  /** Packages; or a script or a program, and its arguments. */
  operands: Word[];
}

const bySpelling = <Name extends string>(table: Record<Name, string>): Map<string, Name> =>
  new Map(
    (Object.keys(table) as Name[]).flatMap((name) => table[name].split(" ").map((text) => [text, name] as const)),
  );
const VERB_NAMES = bySpelling(VERBS);
const FLAG_NAMES = bySpelling(FLAGS);

/** The command, or the word that is not understood, or nothing if it has no verb that we know. */
export function readCommand([program, ...words]: Word[]): Command | Word | undefined {
  const isNpx = program.text === "npx";
  let verb: Verb | undefined = isNpx ? "exec" : undefined;
  const flags: Flag[] = [];
  const operands: Word[] = [];
  for (let word = words.shift(); word; word = words.shift()) {
    if (word.text === "--") operands.push(...words.splice(0));
    else if (unquoted(word.text).startsWith("-")) {
      const flag = readFlag(word, words);
      // To npm itself, `-p` is `--parseable`.
      if (!flag || (word.text === "-p" && !isNpx)) return verb && word;
      flags.push(flag);
    } else if (!verb) {
      verb = VERB_NAMES.get(word.text);
      if (!verb) return undefined;
    } else {
      // npx hands on all that follows the program's name, but npm reads flags wherever they stand.
      operands.push(word, ...(isNpx ? words.splice(0) : []));
    }
  }
  if (operands.length > 0 && verb === "install") verb = "add";
  if (operands.length > 0 && verb === "init") verb = "create";
  return verb && { verb, flags, operands };
}

/** Takes the flag's value from the words that follow, if it stands apart. */
function readFlag(word: Word, following: Word[]): Flag | undefined {
  const whole = FLAG_NAMES.get(word.text);
  if (whole && !word.text.endsWith("=")) return { name: whole, value: "", word };
  const [, key, attached] = /^([^=]*)(?:=(.*))?$/s.exec(word.text) as RegExpExecArray;
  const value = attached ?? following.shift()?.text;
  const name = FLAG_NAMES.get(`${key}=${value}`) ?? FLAG_NAMES.get(`${key}=`);
  return name && value && !value.startsWith("-") ? { name, value, word } : undefined;
}

export function hasFlag({ flags }: Command, name: FlagName): boolean {
  return flags.some((flag) => flag.name === name);
}
