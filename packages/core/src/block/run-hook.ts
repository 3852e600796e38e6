import type { Plugin } from "./plugin.ts";

/** Runs a step of a plugin's. Its errors name the plugin, and keep the code that `strict` gave a warning. */
export function runHook<T>({ name }: Plugin, stage: string, step: () => T): T {
  try {
    return step();
  } catch (cause) {
    const { message = cause, code } = (cause ?? {}) as { message?: string; code?: string };
    const error = new Error(`Plugin "${name}" failed in "${stage}": ${message}`, { cause });
    throw code ? Object.assign(error, { code }) : error;
  }
}

export function assertSynchronous<T>(result: T): T {
  if (result instanceof Promise) throw new Error("Hooks must be synchronous.");
  return result;
}
