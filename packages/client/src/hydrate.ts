import type { Undo } from "./code-block.ts";
import { undoAll } from "./dom.ts";
import type { HydrateOptions } from "./hydrate-options.ts";
import { watchRoot } from "./watch-root.ts";

// On the root itself, so that two copies of this module still do each thing once.
const CALLS = /* @__PURE__ */ Symbol.for("fenceline.calls");

interface Calls {
  /** One for each call that has not been undone. The last is in force. */
  starts: (() => Undo)[];
  stop?: Undo;
}

/**
 * Brings every block under a root to life, now and whenever one is added. Of several calls for one root, the
 * last is in force. On a server it does nothing. Returns a function that takes back this call alone.
 */
export function hydrate(options: HydrateOptions = {}): Undo {
  const root: (ParentNode & { [CALLS]?: Calls }) | undefined = options.root ?? globalThis.document;
  if (!root) return () => {};
  root[CALLS] ??= { starts: [] };
  const calls = root[CALLS];
  const start = (): Undo => watchRoot(root, options);
  const restart = (): void => {
    calls.stop?.();
    calls.stop = calls.starts.at(-1)?.();
  };
  calls.starts.push(start);
  restart();
  return undoAll([
    () => {
      calls.starts.splice(calls.starts.indexOf(start), 1);
      restart();
      // A call for a root around this one, or within it, may take the blocks over.
      dispatchEvent(new Event("fenceline:free"));
    },
  ]);
}
