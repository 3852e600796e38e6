/** A rendered block in the page. */
export interface CodeBlock {
  /** The `<pre>`. */
  readonly container: HTMLPreElement;
  /** The `<code>`. */
  readonly wrapper: HTMLElement;
  /** The lines, folded ones too, from index 0. */
  readonly lines: HTMLCollectionOf<HTMLElement>;
  /** All the text of the code. */
  readonly code: string;
  /** The language as the author named it. */
  readonly language: string;
}

/** Takes back what a function added. */
export type Undo = () => void;

export function languageOf(element: Element): string | undefined {
  return /(?:^| )language-(\S+)/.exec(element.className)?.[1];
}

/** The blocks under a root, or the root itself if it is one. */
export function findBlocks(root: ParentNode): HTMLPreElement[] {
  const selector = "pre.fenceline";
  return (root as Element).matches?.(selector)
    ? [root as HTMLPreElement]
    : [...root.querySelectorAll<HTMLPreElement>(selector)];
}

export function toCodeBlock(container: HTMLPreElement): CodeBlock {
  const wrapper = container.querySelector(":scope>code") as HTMLElement;
  return {
    container,
    wrapper,
    lines: wrapper.getElementsByClassName("fl-line") as HTMLCollectionOf<HTMLElement>,
    get code() {
      return wrapper.textContent as string;
    },
    language: languageOf(container) ?? "text",
  };
}

/** The server has written this block's button and tabs, and a framework may own it: no element may be added. */
export function hasControls(container: Element): boolean {
  return container.matches(".fl-controls");
}

/** What a block's tab says, and a screen reader. */
export function nameOf(container: Element): string {
  return container.closest(".fl-frame")?.querySelector(".fl-title")?.textContent || languageOf(container) || "text";
}

const visited = /* @__PURE__ */ new WeakSet<Element>();

/**
 * Calls back for each block under the root that no earlier call has visited, with the block's
 * `props`. Returns those blocks in document order.
 */
export function forEachCodeBlock<Props extends object = Record<string, unknown>>(
  root: ParentNode,
  callback: (block: CodeBlock, props: Props) => void,
): CodeBlock[] {
  return findBlocks(root).flatMap((container) => {
    if (visited.has(container)) return [];
    visited.add(container);
    const block = toCodeBlock(container);
    callback(block, JSON.parse(container.dataset.props ?? "{}"));
    return block;
  });
}
