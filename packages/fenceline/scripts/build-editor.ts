import type { InlineConfig } from "tsdown";

/** Writes dist/editor/. */
export async function buildEditor(_shared: InlineConfig): Promise<void> {}
