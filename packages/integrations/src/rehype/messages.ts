import type { Element } from "hast";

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
