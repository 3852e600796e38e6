import type { BlockDefaults, BlockOptions, Renderer } from "@fenceline/core";
import { defaultRenderer } from "@fenceline/core/default-renderer";
import type { ReactElement } from "react";
import { toElement } from "./to-element.ts";

/** Children that make a text. As in React, `null`, `undefined` and booleans stand for nothing. */
type Text = string | number | boolean | null | undefined | readonly Text[];

/** Any block option, with the source as `code`, as `value` or as its children. */
export type CodeBlockProps = (BlockOptions | (BlockDefaults & { children: Text })) & {
  /** Extra classes for the `<pre>`. */
  className?: string;
  /** From `createRenderer`, for languages, defaults and plugins of your own. */
  renderer?: Renderer;
};

/** A code block. It has no state and no effect, so it works as a server component and in the browser. */
export function CodeBlock(props: CodeBlockProps): ReactElement {
  const { renderer, options } = readProps(props);
  return toElement(renderer.renderCodeBlockTree(options));
}

export function readProps(props: CodeBlockProps): { renderer: Renderer; options: BlockOptions } {
  const { renderer = defaultRenderer, className, children, ...rest } = props as CodeBlockProps & { children?: unknown };
  const options = rest as BlockOptions;
  if (typeof renderer?.renderCodeBlockTree !== "function")
    throw new TypeError('The "renderer" of CodeBlock must come from createRenderer.');
  options.code ??= options.value ?? ("children" in props ? textOf(children) : missingSource());
  if (className) options.class = `${options.class ?? ""} ${className}`;
  return { renderer, options };
}

/** JSX hands over `a {b}` as a list of texts. */
function textOf(children: unknown): string {
  if (Array.isArray(children)) return children.map(textOf).join("");
  if (children == null || typeof children === "boolean") return "";
  return typeof children === "object" || typeof children === "function" ? missingSource() : String(children);
}

function missingSource(): never {
  throw new TypeError('CodeBlock needs its source as text, in the "code" prop or as its child.');
}
