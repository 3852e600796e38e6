import { BOOLEAN, FUNCTION, KEYWORD, type Kind } from "../shared/kinds.ts";
import { WordTable } from "../shared/words.ts";
import { BUILTIN_COMMAND, ENVIRONMENT } from "./kinds.ts";
import { type Command, type Dialect, Expect } from "./script.ts";

const command = (kind: Kind, next: Expect): Command => ({ kind, next, nesting: 0, valuedOptions: "" });
const reserved = (next: Expect, nesting = 0): Command => ({ kind: KEYWORD, next, nesting, valuedOptions: "" });
const wrapper = (kind: Kind, valuedOptions = ""): Command => ({
  kind,
  next: Expect.WRAPPED,
  nesting: 0,
  valuedOptions,
});

const COMMON: [string, Command][] = [
  ["if while", reserved(Expect.COMMAND, 1)],
  ["else", reserved(Expect.COMMAND)],
  ["for", reserved(Expect.LOOP_VARIABLE, 1)],
  ["true false", command(BOOLEAN, Expect.ARGUMENT)],
  ["alias declare export let local readonly typeset", command(BUILTIN_COMMAND, Expect.DECLARATION)],
  [
    `. : bind break caller cd continue echo enable eval exit getopts hash help logout mapfile printf pwd read
     readarray return set shift shopt source test times trap type ulimit umask unalias unset`,
    command(BUILTIN_COMMAND, Expect.ARGUMENT),
  ],
  ["builtin command exec", wrapper(BUILTIN_COMMAND, "a")],
  ["sudo doas", wrapper(FUNCTION, "CDRTUghpu")],
  ["env cross-env", wrapper(FUNCTION, "CSu")],
  ["xargs", wrapper(FUNCTION, "EILPadns")],
  ["nice nohup time", wrapper(FUNCTION, "fno")],
];

export const POSIX: Dialect = {
  commands: new WordTable([
    ...COMMON,
    ["until", reserved(Expect.COMMAND, 1)],
    ["then elif do coproc", reserved(Expect.COMMAND)],
    ["select", reserved(Expect.LOOP_VARIABLE, 1)],
    ["case", reserved(Expect.CASE_SUBJECT, 1)],
    ["function", reserved(Expect.FUNCTION_NAME)],
    ["fi done esac", reserved(Expect.CLOSED, -1)],
  ]),
  isFish: false,
  isDocker: false,
};

export const FISH: Dialect = {
  commands: new WordTable([
    ...COMMON,
    ["begin", reserved(Expect.COMMAND, 1)],
    ["and or not", reserved(Expect.COMMAND)],
    ["switch", reserved(Expect.ARGUMENT, 1)],
    ["case", reserved(Expect.ARGUMENT)],
    ["function", reserved(Expect.FUNCTION_NAME, 1)],
    ["end", reserved(Expect.ARGUMENT, -1)],
  ]),
  isFish: true,
  isDocker: false,
};

/** Variables that the shell or the session sets. */
export const ENVIRONMENT_NAMES = new WordTable<Kind>([
  [
    `BASH BASHOPTS BASHPID BASH_ALIASES BASH_ARGC BASH_ARGV BASH_CMDS BASH_LINENO BASH_REMATCH BASH_SOURCE
     BASH_VERSINFO BASH_VERSION COMP_WORDBREAKS DIRSTACK EUID GROUPS HISTCONTROL HISTFILE HISTFILESIZE HISTSIZE
     HOSTNAME HOSTTYPE IFS MACHTYPE MAILCHECK OLDPWD OPTERR OPTIND OSTYPE PIPESTATUS PPID PS1 PS2 PS3 PS4 PWD RANDOM
     REPLY SECONDS SHELLOPTS SHLVL UID
     HOME LOGNAME PATH SHELL USER COLORTERM COLUMNS LINES LS_COLORS TERM
     LANG LANGUAGE LC_ADDRESS LC_ALL LC_IDENTIFICATION LC_MEASUREMENT LC_MONETARY LC_NAME LC_NUMERIC LC_PAPER
     LC_TELEPHONE LC_TIME
     DBUS_SESSION_BUS_ADDRESS DESKTOP_SESSION DISPLAY SSH_AUTH_SOCK XAUTHORITY XDG_CONFIG_DIRS XDG_CURRENT_DESKTOP
     XDG_DATA_DIRS XDG_RUNTIME_DIR XDG_SESSION_TYPE`,
    ENVIRONMENT,
  ],
]);
