import type { BlockDefaults, BlockOptions, Renderer } from "@fenceline/core";

/** Children that make a text. As in React, `null`, `undefined` and booleans stand for nothing. */
type Text = string | number | boolean | null | undefined | readonly Text[];

/** Any block option, with the source as `code`, as `value` or as its children. `null` is no code yet. */
export type CodeBlockProps = BlockDefaults &
  ({ code: string | null | undefined } | { value: string | null | undefined } | { children: Text }) & {
    /** Extra classes for the `<pre>`. */
    className?: string;
    /** From `createRenderer`, for languages, defaults and plugins of your own. */
    renderer?: Renderer;
  };

/** What the components need of a renderer. */
export type Rendering = Pick<Renderer, "renderCodeBlock" | "defaults">;

/** A block that is ready to be rendered, now or again when more has loaded. */
export interface Job {
  renderer: Rendering;
  options: BlockOptions;
}

export const ignore = (): void => {};

export function rendererOf<T>(given: Renderer | undefined, fallback: T, component: string): Renderer | T {
  if (given !== undefined && typeof given?.renderCodeBlockTree !== "function")
    throw new TypeError(`The "renderer" of ${component} must come from createRenderer.`);
  return given ?? fallback;
}

export function readProps<T extends Rendering>(
  props: CodeBlockProps,
  fallback: T,
): { renderer: Renderer | T; options: BlockOptions } {
  const { renderer, className, children, ...rest } = props as CodeBlockProps & { children?: unknown };
  const options = rest as BlockOptions;
  if (!("code" in props || "value" in props || "children" in props)) missingSource();
  options.code ??= options.value ?? textOf(children) ?? missingSource();
  if (className) options.class = `${options.class ?? ""} ${className}`;
  // A fence that has no code yet may have half a name, and names lines that are still to come.
  if (options.code === "" || options.code === "\n") Object.assign(options, { onWarning: ignore, strict: false });
  return { renderer: rendererOf(renderer, fallback, "CodeBlock"), options };
}

/** JSX hands over `a {b}` as a list of texts. Gives nothing if there is an element among them. */
export function textOf(children: unknown): string | undefined {
  if (Array.isArray(children)) {
    const texts = children.map(textOf);
    return texts.includes(undefined) ? undefined : texts.join("");
  }
  if (children == null || typeof children === "boolean") return "";
  return typeof children === "object" || typeof children === "function" ? undefined : String(children);
}

function missingSource(): never {
  throw new TypeError('CodeBlock needs its source as text, in the "code" prop or as its child.');
}
