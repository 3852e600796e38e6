import { readFileSync } from "node:fs";
import { fileError } from "@fenceline/files";
import { type Command, parseCommand } from "./command.ts";
import { convert } from "./convert.ts";
import { UsageError } from "./errors.ts";
import { helpText } from "./help.ts";
import { listLanguages } from "./languages.ts";
import { listThemes } from "./themes.ts";
import { isSameFile, writeWhole } from "./write-output.ts";

/** Runs the command line and sets the exit code. `dist` is the folder of the built package. */
export async function main(args: string[], dist: URL): Promise<void> {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // `fenceline … | head` has all that it wants.
    if (error.code !== "EPIPE") fail(fileError("write", "standard output", error));
  });
  try {
    const command = parseCommand(args);
    const answer = answerAbout(command, dist);
    if (answer !== undefined) process.stdout.write(answer);
    else if (process.stdin.isTTY && command.file === undefined && !args.includes("-"))
      throw new UsageError("Name a file, or pipe text in. --help shows how.");
    else await convertAndWrite(command, dist);
  } catch (error) {
    fail(error as Error);
  }
}

function answerAbout(command: Command, dist: URL): string | undefined {
  if (command.has("help")) return helpText();
  if (command.has("version")) return `${JSON.parse(readFileSync(new URL("../package.json", dist), "utf8")).version}\n`;
  if (command.has("list-languages")) return listLanguages();
  if (command.has("list-themes")) return listThemes(new URL("themes/", dist));
  return undefined;
}

async function convertAndWrite(command: Command, dist: URL): Promise<void> {
  const output = command.get("output") ?? "-";
  if (command.file && isSameFile(command.file, output))
    throw new UsageError(`The output would overwrite the input, ${command.file}. Choose another name.`);
  const html = await convert(command, dist, (message) => say(`warning: ${message}`));
  if (output === "-") process.stdout.write(html);
  else writeWhole(output, html);
}

function fail(error: Error): void {
  // The library's advice names an option, and here it is a flag.
  say(error.message.replace("the option limits: { sourceLength: … }", "--max-length"));
  process.exitCode = error instanceof UsageError ? 2 : 1;
}

/** Messages quote names and text from files, which must neither break the line nor steer the terminal. */
function say(message: string): void {
  process.stderr.write(`fenceline: ${message.replace(/\p{Cc}/gu, "\ufffd")}\n`);
}
