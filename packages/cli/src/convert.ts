import { basename, extname } from "node:path";
import type { BlockDefaults } from "@fenceline/core";
import { createRenderer } from "@fenceline/core/default-renderer";
import { isAdvice } from "@fenceline/core/internal";
import { decode, detectLanguage } from "@fenceline/files";
import { blockOptionsOf, documentOptionsOf } from "./block-options.ts";
import type { Command } from "./command.ts";
import { UsageError } from "./errors.ts";
import { FLAGS } from "./flags.ts";
import { isMarkdown, languageNamed } from "./languages.ts";
import { renderMarkdown } from "./markdown.ts";
import { completePage, type Page } from "./page.ts";
import { chosenEncoding, readInput, STANDARD_INPUT } from "./read-input.ts";
import { loadThemes } from "./themes.ts";

type Warn = (message: string, code?: string) => void;
type Content = Pick<Page, "kind" | "title" | "body">;

/** Reads what a command names, and returns the HTML that it asks for. */
export async function convert(command: Command, dist: URL, report: Warn): Promise<string> {
  // All flags are checked first, so that a slip does not wait for standard input to end.
  const options = blockOptionsOf(command);
  const documentOptions = documentOptionsOf(command);
  const languageFlag = command.get("language");
  const chosenLanguage = languageFlag && languageNamed(languageFlag);
  const encoding = chosenEncoding(command);
  const theme = loadThemes(new URL("themes/", dist), command.all("theme"));
  if (command.has("theme") && command.has("fragment"))
    throw new UsageError("A fragment has no styles, so --theme cannot apply. Link the theme's CSS file in your page.");

  const warn: Warn = (message, code = "") => {
    if (options.strict && !isAdvice(code)) throw new Error(message);
    report(message);
  };
  const { file } = command;
  const text = decode(await readInput(file, options.limits?.sourceLength), {
    name: file ?? STANDARD_INPUT,
    chosen: encoding,
    setting: "--encoding",
    warn,
  });
  if (text === "") warn(`${file ?? STANDARD_INPUT} is empty.`);
  const language = chosenLanguage ?? detectLanguage(file, text);
  if (!language && file && extname(file))
    warn(`${file}: No language is known for ${extname(file)} files, so this is plain text. Name one with --language.`);

  const content =
    language && isMarkdown(language) && !command.has("source")
      ? convertDocument(text, command, { ...options, ...documentOptions }, warn)
      : convertSource(text, command, { ...options, language }, warn);
  if (command.has("fragment")) return content.body;
  return completePage({ ...content, theme, client: !command.has("no-client") }, dist);
}

function convertDocument(text: string, command: Command, options: BlockDefaults, warn: Warn): Content {
  const misplaced = [...FLAGS].find(([flag, { oneBlock }]) => oneBlock && command.has(flag))?.[0];
  if (misplaced)
    throw new UsageError(`--${misplaced} is for a source file. In Markdown, put it on a fence, or pass --source.`);
  const name = command.file ?? STANDARD_INPUT;
  const { html, title } = renderMarkdown(
    text,
    { ...options, inline: command.has("inline"), onWarning: ({ message, code }) => warn(message, code) },
    { name, allowHtml: command.has("allow-html"), warn },
  );
  return { kind: "document", body: html, title: command.get("title") ?? title ?? basename(command.file ?? "Document") };
}

function convertSource(code: string, command: Command, options: BlockDefaults, warn: Warn): Content {
  const name = command.file ?? STANDARD_INPUT;
  const fileName = command.file && basename(command.file);
  const title = command.get("title") ?? (command.has("fragment") ? undefined : fileName);
  try {
    const html = createRenderer().renderCodeBlock({
      // A source file is shown as it is, unless the command says otherwise.
      directives: false,
      ...options,
      code,
      documentPath: command.file,
      title,
      onWarning: ({ message }) => warn(`${name}: ${message}`),
    });
    return { kind: "source", body: `${html}\n`, title: title ?? "Code" };
  } catch (cause) {
    throw new Error(`${name}: ${(cause as Error).message}`, { cause });
  }
}
