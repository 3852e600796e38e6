import type { File } from "../rehype/messages.ts";
import { locate } from "./locate.ts";
import { type createReport, withPlace } from "./report.ts";

/** Hosts drop a file's messages, so the rehype plugin gets a file that reports them. It also collects what was read. */
export function reportingFile(
  path: string | undefined,
  text: string,
  report: ReturnType<typeof createReport>,
): File & { data: { dependencies?: string[] } } {
  const placeOf = ({ place }: Parameters<File["message"]>[1]): string =>
    locate({ path, text }, place && [place.start.line, place.end.line]);
  return {
    path,
    value: text,
    data: {},
    message: (message, about) => report(placeOf(about), { code: about.ruleId ?? "", message }),
    fail(message, about) {
      throw new Error(withPlace(placeOf(about), message), { cause: about.cause });
    },
  };
}
