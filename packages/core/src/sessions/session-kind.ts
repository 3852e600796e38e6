import { isSurelyCommand } from "./command-or-prose.ts";
import { REPLS, type Repl } from "./repls.ts";
import { PLACE_AND_HASH, promptAt } from "./typed-prompts.ts";

export interface SessionKind {
  /** Unset for a shell. */
  repl?: Repl;
  /** Of what is typed, where the prompt does not say. */
  language: string;
  /** The fence's name says that it is a session. Otherwise it is code that turned out to be one. */
  isNamed: boolean;
}

const SHELLS = new Set(["bash", "powershell", "batch"]);
const SHELL_OF_SESSION = new Map([
  ["pwsh-session", "powershell"],
  ["ps1con", "powershell"],
  ["doscon", "batch"],
]);

const replsByLanguage = new Map<string, Repl[]>();
for (const repl of REPLS) {
  // By name too, for a renderer that lacks the language.
  for (const key of [...repl.within, ...(repl.names ?? [])])
    replsByLanguage.set(key, [...(replsByLanguage.get(key) ?? []), repl]);
}

/** What session a text is, if any. Every block is asked, so this looks at one line unless the name promises more. */
export function sessionKind(id: string, language: string, text: string): SessionKind | undefined {
  if (id === "shell-session" || id === "console")
    return { language: SHELL_OF_SESSION.get(language) ?? "bash", isNamed: true };
  if (SHELLS.has(id)) return isShellPrompt(firstStatement(text, "#")) ? { language: id, isNamed: false } : undefined;
  const repls = replsByLanguage.get(id);
  if (!repls) return undefined;
  const opening = firstStatement(text, repls[0].comment);
  const named = repls.find(({ names }) => names?.includes(language));
  const repl = repls.find((repl) => promptOf(repl, opening)) ?? named;
  return repl && { repl, language: repl.language ?? language, isNamed: named !== undefined };
}

/** The prompt that opens a statement in this line, and the language of the mode that it stands for. */
export function promptOf({ first, modes }: Repl, text: string): { typed: string; language?: string } | undefined {
  const typed = first.exec(text)?.[0];
  if (typed) return { typed };
  for (const [pattern, language] of modes ?? []) {
    const typed = pattern.exec(text)?.[0];
    if (typed) return { typed, language };
  }
  return undefined;
}

/** The first line that is neither blank nor a comment, without its margin. */
function firstStatement(text: string, comment: string): string {
  for (let start = 0; start < text.length; ) {
    const lineFeed = text.indexOf("\n", start);
    const end = lineFeed < 0 ? text.length : lineFeed;
    const line = text.slice(start, end).trim();
    if (line && !line.startsWith(comment)) return line;
    start = end + 1;
  }
  return "";
}

function isShellPrompt(text: string): boolean {
  const prompt = promptAt(text);
  if (!prompt) return false;
  // `/usr/bin/x # make it` is a valid script, and the other doubtful prompts may be pasted output.
  return !prompt.doubtfulSign || (prompt.doubtfulSign !== PLACE_AND_HASH && isSurelyCommand(text.slice(prompt.length)));
}
