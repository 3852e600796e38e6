import { defaultRenderer } from "@fenceline/core/default-renderer";
import type { ReactElement } from "react";
import { type CodeBlockProps, readProps } from "./props.ts";
import { otherPre, type PreProps, readFence } from "./read-fence.ts";
import { toElement } from "./to-element.ts";

/** A code block, as a server component or in the browser. When its props change, only what differs is touched. */
export function CodeBlock(props: CodeBlockProps): ReactElement {
  const { renderer, options } = readProps(props, defaultRenderer);
  return toElement(renderer.renderCodeBlock(options));
}

/** For `components={{ pre: Pre }}` in react-markdown, Streamdown and MDX. It takes the Markdown to be a stranger's. */
export function Pre(props: PreProps): ReactElement {
  const job = readFence(props, defaultRenderer, defaultRenderer.parseFence);
  return job ? toElement(job.renderer.renderCodeBlock(job.options)) : otherPre(props);
}
