import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { isAdvice } from "@fenceline/core/internal";
import { fileError, MAX_TEXT_BYTES, readWithinLimit } from "@fenceline/files";
import { blockOptionsOf, documentOptionsOf } from "../block-options.ts";
import type { Command } from "../command.ts";
import { languageNamed } from "../languages.ts";
import { chosenEncoding } from "../read-input.ts";
import { loadThemes } from "../themes.ts";
import { stopOnlyBetweenWrites } from "../write-output.ts";
import { assetsOf } from "./assets.ts";
import { followsSystem } from "./follows-system.ts";
import { listPages, type Page } from "./list-pages.ts";
import { blockRenderer } from "./render-block.ts";
import { Report } from "./report.ts";
import { type PageSettings, rewritePage } from "./rewrite-page.ts";
import { siteWriter } from "./site-writer.ts";

/** Renders the code blocks of a built site in place. Returns whether every page could be done. */
export async function rewriteSite(root: string, command: Command, dist: URL): Promise<boolean> {
  const report = new Report();
  const settings = settingsOf(root, command, report);
  const theme = loadThemes(new URL("themes/", dist), command.all("theme"));
  assertFolder(root);
  const outdatedAssets = assetsOf(root, dist, theme, settings.client);
  const dryRun = command.has("dry-run");
  const { write, removeDraft } = siteWriter(dryRun, report);
  let hasAssets = false;
  /** Pages that need our files only if some other page does, and came before the first such. */
  const waiting: Page[] = [];

  const rewrite = async (page: Page, isAgain = false): Promise<void> => {
    try {
      const source = readWithinLimit(page.path, page.path, MAX_TEXT_BYTES);
      // What there was to say of a page has been said the first time.
      const quiet = isAgain && { ...settings, warn() {} };
      const { bytes, rendered, left, linking, onlyLeadsOn } = rewritePage(source, page, quiet || settings);
      if (onlyLeadsOn && !hasAssets) waiting.push(page);
      else if (linking) {
        // Before the page, so that none ever links to a file that is not there.
        if (!hasAssets) for (const asset of outdatedAssets(followsSystem(root, page.folders, linking))) write(...asset);
        hasAssets = true;
        if (bytes) write(page.path, bytes);
        report.changed += Number(bytes !== undefined);
        report.blocks += rendered;
      }
      if (!isAgain) for (const each of left) report.leave(each, each.place);
    } catch (error) {
      report.fail(error as Error);
    }
    report.showProgress();
    // Lets a signal through.
    await setImmediate();
  };

  stopOnlyBetweenWrites();
  for (const page of listPages(root, { onError: (error) => report.fail(error), onDraft: removeDraft })) {
    report.pages++;
    await rewrite(page);
  }
  if (hasAssets) for (const page of waiting) await rewrite(page, true);
  report.clearProgress();
  if (report.pages === 0) throw new Error(`${root} has no HTML files. Name the folder that the site was built into.`);
  process.stdout.write(`${report.summary(dryRun)}\n`);
  return report.failed === 0;
}

function settingsOf(root: string, command: Command, report: Report): PageSettings {
  const named = command.get("language");
  const options = { ...blockOptionsOf(command), ...documentOptionsOf(command) };
  return {
    render: blockRenderer({ ...options, language: named && languageNamed(named) }),
    encoding: chosenEncoding(command),
    client: !command.has("no-client"),
    hasFile: (steps) => existsSync(join(root, ...steps)),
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
