import { readFileSync } from "node:fs";
import { fileError } from "@fenceline/files";
import { type Command, jobOf, parseCommand } from "./command.ts";
import { convert } from "./convert.ts";
import { UsageError } from "./errors.ts";
import { helpText } from "./help.ts";
import { listLanguages } from "./languages.ts";
import { say } from "./say.ts";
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
    else await run(command, args, dist);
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

async function run(command: Command, args: string[], dist: URL): Promise<void> {
  const job = jobOf(command);
  if (job === "site") {
    // Loaded only now, for its HTML parser.
    const { rewriteSite } = await import("./site/index.ts");
    if (!(await rewriteSite(command.get("site") as string, command, dist))) process.exitCode = 1;
    return;
  }
  if (job === "file" && process.stdin.isTTY && command.file === undefined && !args.includes("-"))
    throw new UsageError("Name a file, or pipe text in. --help shows how.");
  const output = command.get("output") ?? "-";
  const overwritten = [command.file, ...command.all("convert-theme")].find((file) => file && isSameFile(file, output));
  if (overwritten) throw new UsageError(`The output would overwrite the input, ${overwritten}. Choose another name.`);
  const text = job === "file" ? await convert(command, dist, warn) : await themeAsCss(command);
  if (output === "-") process.stdout.write(text);
  else writeWhole(output, text);
}

async function themeAsCss(command: Command): Promise<string> {
  const { convertTheme } = await import("@fenceline/themes");
  const raiseContrast = command.has("raise-contrast");
  return convertTheme(command.all("convert-theme"), { raiseContrast, onWarning: ({ message }) => warn(message) });
}

function warn(message: string): void {
  say(`warning: ${message}`);
}

function fail(error: Error): void {
  say(error.message);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
