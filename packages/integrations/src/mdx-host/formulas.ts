import type { AdapterOptions } from "@fenceline/core/adapter";

/** remark-math gives a formula as a block of the language `math`, for a plugin that may run after ours. */
export function leavingFormulas(options: AdapterOptions): AdapterOptions {
  const { skip = [] } = options;
  return Array.isArray(skip) ? { ...options, skip: [...skip, "math"] } : options;
}
