import type { Command } from "../types.ts";

/** Key bindings that were added together. */
export interface Layer {
  priority: number;
  /** By key id: the key as it was written, and what it runs. */
  bindings: Map<string, [key: string, command: string | Command]>;
  /** Without it, the layer always applies. */
  when?: () => unknown;
}
