import { readFileSync, statSync } from "node:fs";
import { isAdvice } from "@fenceline/core/internal";
import { fileError } from "@fenceline/files";
import { blockOptionsOf, documentOptionsOf } from "../block-options.ts";
import type { Command } from "../command.ts";
import { languageNamed } from "../languages.ts";
import { chosenEncoding } from "../read-input.ts";
import { printable } from "../say.ts";
import { loadThemes } from "../themes.ts";
import { replaceFile } from "../write-output.ts";
import { outdatedAssets } from "./assets.ts";
import { listPages } from "./list-pages.ts";
import { blockRenderer } from "./render-block.ts";
import { Report } from "./report.ts";
import { type PageSettings, rewritePage } from "./rewrite-page.ts";

/** Renders the code blocks of a built site in place. Returns whether every page could be done. */
export function rewriteSite(root: string, command: Command, dist: URL): boolean {
  const report = new Report();
  const settings = settingsOf(command, report);
  const theme = loadThemes(new URL("themes/", dist), command.all("theme"));
  assertFolder(root);
  const assets = outdatedAssets(root, dist, theme, settings.client);
  const dryRun = command.has("dry-run");

  const write = (path: string, content: string | Buffer): void => {
    if (dryRun) {
      report.clearProgress();
      process.stdout.write(`${printable(path)}\n`);
    }
    // A site can be built again, and waiting for the disk would take most of the time.
    else replaceFile(path, content, { flush: false });
  };

  for (const page of listPages(root, (error) => report.fail(error))) {
    report.pages++;
    try {
      const { bytes, rendered, unnamed, needsAssets } = rewritePage(readPage(page.path), page, settings);
      // Before the page, so that none ever links to a file that is not there.
      for (; needsAssets && assets.length > 0; assets.shift()) write(...assets[0]);
      if (bytes) write(page.path, bytes);
      report.changed += Number(bytes !== undefined);
      report.blocks += rendered;
      report.unnamed += unnamed;
    } catch (error) {
      report.fail(error as Error);
    }
    report.showProgress();
  }
  report.clearProgress();
  if (report.pages === 0) throw new Error(`${root} has no HTML files. Name the folder that the site was built into.`);
  process.stdout.write(`${report.summary(dryRun)}\n`);
  return report.failed === 0;
}

function settingsOf(command: Command, report: Report): PageSettings {
  const named = command.get("language");
  const options = { ...blockOptionsOf(command), ...documentOptionsOf(command) };
  return {
    render: blockRenderer({ ...options, language: named && languageNamed(named) }),
    encoding: chosenEncoding(command),
    client: !command.has("no-client"),
    warn(place, { code, message }) {
      if (options.strict && !isAdvice(code)) throw new Error(message);
      report.warn(place, message);
    },
  };
}

function assertFolder(root: string): void {
  let isFolder: boolean;
  try {
    isFolder = statSync(root).isDirectory();
  } catch (cause) {
    throw fileError("read", root, cause);
  }
  if (!isFolder) throw new Error(`${root} is not a folder. Name the folder that the site was built into.`);
}

function readPage(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (cause) {
    throw fileError("read", path, cause);
  }
}
