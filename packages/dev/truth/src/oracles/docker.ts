// dockerfile-ast finds instructions, comments and heredocs. The shell's parser labels the commands within them.
import {
  Copy,
  DockerfileParser,
  type Instruction,
  JSONInstruction,
  Keyword,
  ModifiableInstruction,
  Onbuild,
  PropertyInstruction,
  Run,
} from "dockerfile-ast";
import type { Label, Oracle, Role } from "../oracle.ts";
import { labelShell } from "./shell.ts";

type Range = ReturnType<Instruction["getRange"]>;
type Span = [start: number, end: number];

const KEYWORDS = new Set<string>(Object.values(Keyword));
const SHELL_FORM = /^(?:RUN|CMD|ENTRYPOINT)$/;

function label(text: string): Label[] | undefined {
  const file = DockerfileParser.parse(text);
  const instructions = file.getInstructions();
  if (instructions.some((instruction) => !KEYWORDS.has(instruction.getKeyword()))) return undefined;
  const lines = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length)];
  const spanOf = ({ start, end }: Range): Span => [
    lines[start.line] + start.character,
    lines[end.line] + end.character,
  ];
  const comments = [...file.getDirectives(), ...file.getComments()].map((line) => spanOf(line.getRange()));
  const labels: Label[] = [];
  const add = ([start, end]: Span, role: Role): number => labels.push({ start, end, role });

  function addShell([start, end]: Span, source: string): void {
    const found = labelShell(source);
    add([start, end], found ? "code" : "either");
    for (const inner of found ?? []) add([start + inner.start, Math.min(end, start + inner.end)], inner.role);
  }

  /** Docker joins continued lines and drops the comments among them. Blanks stand in for those, so offsets hold. */
  function addCommand([start, end]: Span, hasHeredoc: boolean): void {
    const source = text.slice(start, end);
    const joined = source.replace(/\\[ \t]*\r?\n(?:\s*#.*\r?\n|[ \t]*\r?\n)*/g, (gap) => " ".repeat(gap.length));
    const script = hasHeredoc && /^((?:(?:ba)?sh(?: -\w+)* )?<<-?\S+(?: (?:ba)?sh)?\s*?\n)(.*\n)[^\n]*$/s.exec(source);
    if (script) {
      add([start, end], "either");
      const body = start + script[1].length;
      if (!/^#!(?!.*sh\b)/.test(script[2])) addShell([body, body + script[2].length], script[2]);
    } else addShell([start, end], hasHeredoc ? source : joined);
  }

  function addInstruction(instruction: Instruction): void {
    add(spanOf(instruction.getInstructionRange()), "keyword");
    const keyword = instruction.getKeyword();
    const words = instruction.getArguments();
    const options = instruction instanceof ModifiableInstruction ? instruction.getFlags() : [];
    for (const option of options) add(spanOf(option.getRange()), "either");
    const all = instruction.getArgumentsRange();
    if (!all) return;
    const trigger = instruction instanceof Onbuild && instruction.getTriggerInstruction();
    if (trigger) {
      addInstruction(trigger);
      return;
    }
    const [start, end] = spanOf(all);
    // The parser does not say which quotes among plain arguments make a string.
    add([start, end], /["']/.test(text.slice(start, end)) ? "either" : "name");
    const heredocs = instruction instanceof Run || instruction instanceof Copy ? instruction.getHeredocs() : [];
    const first = words[0] && spanOf(words[0].getRange())[0];
    if (instruction instanceof JSONInstruction && instruction.getClosingBracket()) {
      add([first, end], "code");
      for (const string of instruction.getJSONStrings()) add(spanOf(string.getRange()), "string");
    } else if (SHELL_FORM.test(keyword) && first && file.getEscapeCharacter() === "\\") {
      addCommand([first, end], heredocs.length > 0);
    } else if (heredocs.length > 0) {
      add([start, end], "either");
    } else if (keyword === "FROM" && words[1]) add(spanOf(words[1].getRange()), "keyword");
    else if (keyword === "HEALTHCHECK" && words[0]) {
      add([start, end], "either");
      add(spanOf(words[0].getRange()), "keyword");
    } else if (instruction instanceof PropertyInstruction) {
      for (const property of instruction.getProperties()) {
        const value = property.getValueRange();
        if (value && /^(?:"[^"]*"|'[^']*')$/.test(text.slice(...spanOf(value)))) add(spanOf(value), "string");
      }
    }
  }

  instructions.forEach(addInstruction);
  for (const comment of comments) add(comment, "comment");
  return labels;
}

export default {
  parser: "dockerfile-ast, mvdan-sh",
  files: { docker: /(?:\/Dockerfile(?:\.(?!template|md|j2)[\w-]+)?|\.[Dd]ockerfile)$/ },
  label,
} satisfies Oracle;
