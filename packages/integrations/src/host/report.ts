import type { Warning } from "@fenceline/core";
import type { AdapterOptions } from "@fenceline/core/adapter";

/** Takes a warning, and the place that it is about. */
export type Report = (place: string, warning: Warning) => void;

export const withPlace = (place: string, message: string): string => (place ? `${place}: ${message}` : message);

// A development server lives long, so the memory of what was said is bounded.
const MAX_REMEMBERED = 10_000;

/**
 * Sends warnings to the user's `onWarning`, or else to the host's log. Each is sent once, though hosts render a
 * document several times: for the server, for the browser, for a search index.
 */
export function createReport(options: AdapterOptions, log: (message: string) => void): Report {
  const onWarning = options.onWarning ?? options.renderer?.defaults.onWarning;
  const seen = new Set<string>();
  return (place, warning) => {
    const message = withPlace(place, warning.message);
    // A search index may not know the line of a fence that the page has reported.
    if (seen.has(/\d$/.test(place) ? message : warning.message)) return;
    if (seen.size >= MAX_REMEMBERED) seen.clear();
    seen.add(message).add(warning.message);
    if (onWarning) onWarning({ code: warning.code, message });
    else log(`${message} (${warning.code})`);
  };
}
