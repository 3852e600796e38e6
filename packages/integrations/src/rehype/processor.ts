// What the plugin can learn of the processor that it runs in.

/** The part of a unified processor that we use. */
export interface Processor {
  /** Each plugin, with its options. */
  attachers?: readonly (readonly unknown[])[];
  compiler?: unknown;
  stringify?(tree: never): unknown;
}

const PROGRAM = { type: "Program", sourceType: "module", body: [{ type: "DebuggerStatement" }] };

/** Whether it is MDX. Its compiler is tried, as a `.md` file has no node of MDX and a bundler renames plugins. */
export function compilesToJavaScript(processor: Processor): boolean {
  try {
    return String(processor.stringify?.(PROGRAM as never)).trim() === "debugger;";
  } catch {
    return false;
  }
}

/** The value of an option, from the first plugin that was given it. */
export function settingOf({ attachers = [] }: Processor, name: string): unknown {
  return attachers.map(([, options]) => (options as Record<string, unknown>)?.[name]).find((value) => value != null);
}
