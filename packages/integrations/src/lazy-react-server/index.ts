// A server must send colours, and `renderToString` cannot wait for a file. So here the components have every language.
import { defaultLibrary } from "@fenceline/core/default-renderer";
import { defaultRendering, parseFence, withEverything } from "@fenceline/core/lazy";
import type { ReactElement } from "react";
import { type CodeBlockProps, type Job, readProps } from "../react/props.ts";
import { otherPre, type PreProps, readFence } from "../react/read-fence.ts";
import { toElement } from "../react/to-element.ts";

export function CodeBlock(props: CodeBlockProps): ReactElement {
  return show(readProps(props, defaultRendering));
}

export function Pre(props: PreProps): ReactElement {
  const job = withEverything(defaultLibrary, () => readFence(props, defaultRendering, parseFence));
  return job ? show(job) : otherPre(props);
}

function show({ renderer, options }: Job): ReactElement {
  return toElement(withEverything(defaultLibrary, () => renderer.renderCodeBlock(options)));
}
