import type { Warning } from "@fenceline/core";
import type { Embedder } from "./embed.ts";
import { FOREIGN_MARKUP } from "./foreign.ts";
import { mdxEmbedder } from "./mdx.ts";
import { compilesToJavaScript, type Processor } from "./processor.ts";
import { isSanitizedAfter, isStreamdown, SANITIZED_AFTER, streamdownEmbedder } from "./streamdown.ts";

/** The form in which a processor gets blocks. */
export interface Output {
  raw: boolean;
  embedder?: Embedder;
  /** Why it can get none. */
  refusal?: Warning;
}

/** Without a processor, as when the plugin is called by hand, the form is just as asked. */
export function outputFor(processor: Processor | undefined, plugin: unknown, raw: boolean): Output {
  if (!processor?.attachers) return { raw };
  if (isStreamdown(processor))
    return isSanitizedAfter(processor, plugin)
      ? { raw, refusal: { code: FOREIGN_MARKUP, message: SANITIZED_AFTER } }
      : { raw: true, embedder: streamdownEmbedder };
  if (!raw || !compilesToJavaScript(processor)) return { raw };
  const embedder = mdxEmbedder(processor);
  return { raw: Boolean(embedder), embedder };
}
