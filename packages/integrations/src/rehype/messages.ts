import type { Warning } from "@fenceline/core";
import type { Element } from "hast";
import { FOREIGN_MARKUP } from "./foreign.ts";

/** The part of a vfile that we use. */
export interface File {
  path?: string;
  value?: unknown;
  data?: Record<string, unknown>;
  message(reason: string, options: MessageOptions, origin: string): unknown;
  fail(reason: string, options: MessageOptions, origin: string): never;
}

interface MessageOptions {
  place: Element["position"];
  position: Element["position"];
  ruleId?: string;
  source: string;
  cause?: Error;
}

/** The arguments after a message's reason. Before version 6, vfile reads only `position` and the origin. */
export function about({ position }: Element, ruleId: string | undefined, cause?: Error): [MessageOptions, string] {
  return [{ place: position, position, source: "fenceline", ruleId, cause }, `fenceline:${ruleId ?? "error"}`];
}

/** Lists a file that a plugin has read in `file.data.dependencies`, for hosts that watch files. */
export function noteDependency({ data }: File, path: string): void {
  if (!data) return;
  data.dependencies ??= [];
  if (Array.isArray(data.dependencies) && !data.dependencies.includes(path)) data.dependencies.push(path);
}

type Warn = (node: Element, warning: Warning) => void;

/**
 * Makes warnings messages on their file. One about another tool is the same for every block, so a file gets it once.
 * Most hosts drop messages, and the plugin would seem to do nothing, so the console gets that one too.
 */
export function warnerOfFiles(onWarning: ((warning: Warning) => void) | undefined): (file: File) => Warn {
  return (file) => {
    const said = new Set<string>();
    return (node, warning) => {
      const { code, message } = warning;
      if (code === FOREIGN_MARKUP) {
        if (said.has(message)) return;
        said.add(message);
        if (!onWarning) logOnce(message);
      }
      file.message(message, ...about(node, code));
      onWarning?.(warning);
    };
  };
}

// Hosts make a processor for each file, so this is kept for the process. The names of elements are all that varies.
const logged = new Set<string>();
const MAX_LOGGED = 100;

function logOnce(message: string): void {
  if (logged.has(message) || logged.size === MAX_LOGGED) return;
  logged.add(message);
  console.warn(`fenceline: ${message} (${FOREIGN_MARKUP})`);
}
