import { isProse, isSurelyCommand } from "./command-or-prose.ts";
import { marginOf, type SessionLine } from "./session.ts";
import { PLACE_AND_HASH, promptAt, type TypedPrompt } from "./typed-prompts.ts";

/** Commands after which the prompt may be root's. */
const OPENS_ROOT_SHELL = /^(?:sudo +)?(?:su|ssh|chroot|-[is]|(?:docker|podman|kubectl) +(?:run|exec))(?: |$)/;

const BLANK_OR_COMMENT = /^\s*(?:#|$)/;

function firstStatement(lines: SessionLine[]): SessionLine | undefined {
  return lines.find(({ text }) => !BLANK_OR_COMMENT.test(text));
}

/** The lines of a session that begin with a prompt. A doubtful sign counts only where the whole block bears it out. */
export function findPrompts(lines: SessionLine[]): Map<SessionLine, TypedPrompt> {
  const first = firstStatement(lines);
  const indent = first && promptAt(first.text.trimStart()) ? marginOf(first.text) : 0;
  const found = new Map<SessionLine, TypedPrompt>();
  for (const line of lines) {
    // Only as far in as the first prompt: output is often indented.
    const margin = Math.min(indent, marginOf(line.text));
    const prompt = promptAt(line.text.slice(margin));
    if (prompt) found.set(line, Object.assign(prompt, { length: margin + prompt.length }));
  }

  const hasSure = [...found.values()].some(({ doubtfulSign }) => !doubtfulSign);
  const sessionSign = signOfSession(lines, found, hasSure);
  let mayBeRoot = false;
  for (const [line, { length, doubtfulSign }] of found) {
    const command = line.text.slice(length);
    const isRoots = mayBeRoot && doubtfulSign?.endsWith("#") && !isProse(command);
    if (doubtfulSign && doubtfulSign !== sessionSign && !isRoots) found.delete(line);
    else if (!isRoots) mayBeRoot = OPENS_ROOT_SHELL.test(command) && doubtfulSign === undefined;
  }
  return found;
}

/** The doubtful sign that is this session's prompt, if any. It must be the one that the session opens with. */
function signOfSession(
  lines: SessionLine[],
  found: Map<SessionLine, TypedPrompt>,
  hasSure: boolean,
): string | undefined {
  const first = firstStatement(lines);
  const sign = (first && found.get(first)?.doubtfulSign) ?? "#";
  const commands = [...found].flatMap(([{ text }, { length, doubtfulSign }]) =>
    doubtfulSign === sign ? text.slice(length) : [],
  );
  const isPrompt = (): boolean => {
    if (sign === "#") return !hasSure && isRootSession(lines, commands);
    if (sign === PLACE_AND_HASH) return commands.some(isSurelyCommand);
    // Beside a sure prompt it is npm's output, or a second prompt.
    if (sign === ">") return !hasSure;
    return sign === "%" || !isProse(commands[0]);
  };
  return isPrompt() ? sign : undefined;
}

/** Comments above plain commands look the same, so one sentence, or one command with no prompt, rules it out. */
function isRootSession(lines: SessionLine[], afterHash: string[]): boolean {
  const opening = lines.find(({ text }) => text.trim())?.text ?? "";
  return (
    promptAt(opening)?.doubtfulSign === "#" &&
    afterHash.some(isSurelyCommand) &&
    !afterHash.some(isProse) &&
    !lines.some(({ text }) => isSurelyCommand(text))
  );
}
