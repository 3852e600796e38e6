// npm-to-yarn translates one command well, but reads no shell: this finds the commands, and checks its answers.
import translate from "npm-to-yarn";

export const MANAGERS = ["npm", "pnpm", "yarn", "bun", "deno"] as const;
export type Manager = (typeof MANAGERS)[number];

const QUOTED = /"(?:\\.|[^"\\\n]){0,2000}"|'[^'\n]{0,2000}'/.source;
const COMMENT = /(?<!\S)#.*/.source;
/** Up to a comment, a redirection or the next command. A backslash takes in the next line. */
const ARGUMENTS = `(?:${QUOTED}|${/\\\r?\n|\\.|(?! #| \d?>)[^\r\n;&|)]/.source})*`;
const PIECES = new RegExp(`${QUOTED}|${COMMENT}|(?<![^\\s;&|(])(np[mx] ${ARGUMENTS})`, "g");
/** What may stand before a command: a prompt or an operator, then `sudo` or variables. */
const BEFORE_COMMAND = /(?:^|[;&|(]|[$%>❯➜λ] )\s*(?:(?:sudo|\w+=\S*) +)*$/;
const CONTINUATION = /(?<! ) *\\\r?\n[ \t]*/g;
/** Stand-ins that the translator passes on untouched: the first looks like a flag. */
const LINE_BREAK = " --\ue000 ";
const EQUALS = "\ue001";

/** Commands whose translation would mean something else. */
const MISTRANSLATED: Partial<Record<Manager, RegExp>> = {
  pnpm: / --no-package-lock\b/,
  yarn: /^npm (?:rebuild|rb)\b/,
  bun: /^npm (?:rebuild|rb)\b|^npm (?:init|create) @[^/]*(?: |$)/,
};

/** Rewrites each npm and npx command, and leaves all else as it is, line for line. */
export function convertCommands(code: string, manager: Manager): string {
  if (manager === "npm") return code;
  return code.replace(PIECES, (piece, command: string | undefined, offset: number) => {
    const before = code
      .slice(Math.max(offset - 300, 0), offset)
      .split("\n")
      .at(-1) as string;
    if (!command || !BEFORE_COMMAND.test(before)) return piece;
    const trimmed = command.trimEnd();
    return (convert(trimmed, manager) ?? trimmed) + command.slice(trimmed.length);
  });
}

function convert(command: string, manager: Manager): string | undefined {
  // The translator stops at an ampersand, even within quotes.
  if (command.includes("&") || !/^npx |^npm +[a-z-]+(?:\s|$)/.test(command) || MISTRANSLATED[manager]?.test(command))
    return undefined;
  const breaks = command.match(CONTINUATION) ?? [];
  const plain = command
    .replace(CONTINUATION, LINE_BREAK)
    .replace(/^npm +add\b/, "npm install")
    .replace(/^npm +run-script\b/, "npm run")
    // The others ask no question, and know no such flag.
    .replace(/^npx +(?:-y|--yes) /, "npx ");
  // For Bun it would turn the first `=` into a space.
  let result = translate(manager === "bun" ? plain.replaceAll("=", EQUALS) : plain, manager).replaceAll(EQUALS, "=");
  const lines = result.split(LINE_BREAK);
  if (result.includes("\n") || lines.length !== breaks.length + 1) return undefined;
  result = lines.map((line, index) => line + (breaks[index] ?? "")).join("");
  const namesNoPackage = /^npm +(?:install|i)(?: +-\S+)*$/.test(plain);
  return namesNoPackage ? result.replace(/^(\w+) add\b/, "$1 install") : result;
}
