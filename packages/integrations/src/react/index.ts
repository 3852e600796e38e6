import type { BlockDefaults, BlockOptions, Renderer } from "@fenceline/core";
import { defaultRenderer } from "@fenceline/core/default-renderer";
import { toHtml } from "hast-util-to-html";
import { createElement, type ReactElement } from "react";
import { rootProps } from "./root-props.ts";

/** Any block option, with the source as `code`, as `value` or as the only child. */
export type CodeBlockProps = (BlockOptions | (BlockDefaults & { children: string })) & {
  /** Extra classes for the `<pre>`. */
  className?: string;
  /** From `createRenderer`, for languages, defaults and plugins of your own. */
  renderer?: Renderer;
};

/** A code block. It has no state and no effect, so it works as a server component and in the browser. */
export function CodeBlock(props: CodeBlockProps): ReactElement {
  const { renderer = defaultRenderer, className, children, ...rest } = props as CodeBlockProps & { children?: unknown };
  const options = rest as BlockOptions;
  if (typeof renderer?.renderCodeBlockTree !== "function")
    throw new TypeError('The "renderer" of CodeBlock must come from createRenderer.');
  options.code ??= options.value ?? textOf(children);
  if (className) options.class = `${options.class ?? ""} ${className}`;

  const tree = renderer.renderCodeBlockTree(options);
  const attributes = rootProps(tree);
  return createElement(tree.tagName, {
    ...attributes,
    // Updating the classes in place would wipe those of the client; a new element gets them again.
    key: attributes.className,
    // As one string, the tokens cost React nothing, and the client may add its button before hydration.
    dangerouslySetInnerHTML: { __html: toHtml(tree.children, { characterReferences: { useNamedReferences: true } }) },
    suppressHydrationWarning: true,
  });
}

/** JSX hands over `a {b}` as a list of texts. */
function textOf(children: unknown): string {
  const parts = [children].flat();
  if (parts.every((part) => typeof part === "string" || typeof part === "number")) return parts.join("");
  throw new TypeError('CodeBlock needs its source as text, in the "code" prop or as its child.');
}
