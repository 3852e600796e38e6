import { rmSync } from "node:fs";
import { fileError } from "@fenceline/files";
import { printable } from "../say.ts";
import { replaceFile } from "../write-output.ts";
import { compressedCopiesOf } from "./compressed.ts";
import type { Report } from "./report.ts";

export interface SiteWriter {
  /** Replaces a file and its compressed copies. */
  write(path: string, content: string | Buffer): void;
  removeDraft(path: string): void;
}

/** In a dry run, it only lists the files that it would write. */
export function siteWriter(dryRun: boolean, report: Report): SiteWriter {
  const put = (path: string, content: () => string | Buffer): void => {
    if (dryRun) {
      report.clearProgress();
      process.stdout.write(`${printable(path)}\n`);
    }
    // A site can be built again, and waiting for the disk would take most of the time.
    else replaceFile(path, content(), { flush: false });
  };
  return {
    write(path, content) {
      // The copies come first: after a run that stops between them, the next still finds the page to do.
      for (const [copy, compress] of compressedCopiesOf(path)) {
        if (compress) put(copy, () => compress(content));
        else
          report.warn(() => copy, "This copy keeps the old page: Zstandard needs Node 22.15. Compress after this run.");
      }
      put(path, () => content);
    },
    removeDraft(path) {
      try {
        if (!dryRun) rmSync(path, { force: true });
      } catch (cause) {
        report.fail(fileError("write", path, cause));
      }
    },
  };
}
