import { assertRequired, OBJECT } from "../options/checks.ts";
import type { BlockDefaults, BlockOptions } from "../options/types.ts";
import { type Warn, warnerFor } from "../warnings.ts";
import { type LazyFile, noteMissing } from "./file.ts";

/** The options of a block. Without its code, what its language and options need is fetched. */
export type PreloadOptions = BlockDefaults & { code?: string; value?: string };

/** What `preload` needs of a renderer. */
export interface Rendering {
  renderCodeBlock(options: BlockOptions): string;
  readonly defaults: Readonly<BlockDefaults>;
}

const ignore = (): void => {};
/** Files whose failure has been reported. One warning is enough, however often they are tried again. */
const reported = new WeakSet<LazyFile>();

/**
 * What a block needs can depend on its code, and on what has arrived: Markdown names the languages of its fences. So
 * it is rendered in silence, what that lacked is fetched, and so on until it lacks nothing. Gives false if a file failed.
 */
export async function preload(renderer: Rendering, options: PreloadOptions, toConsole: Warn): Promise<boolean> {
  assertRequired("options", options, OBJECT);
  const code = options.code ?? options.value;
  const silent = { ...options, code: code == null || code === "" ? "a" : code, onWarning: ignore, strict: false };
  const failed = new Map<LazyFile, unknown>();
  for (;;) {
    const wanted = noteMissing(() => renderer.renderCodeBlock(silent)).missing.filter((file) => !failed.has(file));
    if (wanted.length === 0) break;
    await Promise.all(wanted.map((file) => file.load().catch((error) => failed.set(file, error))));
  }
  const { onWarning = renderer.defaults.onWarning, strict = renderer.defaults.strict } = options;
  const news = [...failed].find(([file]) => strict || !reported.has(file));
  for (const [file] of failed) reported.add(file);
  if (news) {
    const cause = (news[1] as Error | undefined)?.message ?? news[1];
    const warn = warnerFor({ onWarning, strict }, toConsole);
    warn("load-failed", `A file that this block needs did not load, so its code stays plain for now: ${cause}`);
  }
  return failed.size === 0;
}
