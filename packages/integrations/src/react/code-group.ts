import { groupHtml, type Tab, tabOf } from "@fenceline/core/adapter";
import { defaultRenderer } from "@fenceline/core/default-renderer";
import { Children, isValidElement, type ReactElement, type ReactNode } from "react";
import { CodeBlock } from "./code-block.ts";
import { type CodeBlockProps, readProps } from "./props.ts";
import { toElement } from "./to-element.ts";

/** The props of `CodeGroup`. */
export interface CodeGroupProps {
  /** Groups of one name switch together. */
  group: string;
  /** `CodeBlock` elements. */
  children?: ReactNode;
}

/** Blocks with `controls`, behind a tab bar that the server writes. */
export function CodeGroup({ group, children }: CodeGroupProps): ReactElement | null {
  if (!group || typeof group !== "string") throw new TypeError('CodeGroup needs a name in its "group" prop.');
  const blocks = Children.toArray(children).map((child) => {
    if (!isValidElement<CodeBlockProps>(child) || child.type !== CodeBlock)
      throw new TypeError("The children of CodeGroup must be CodeBlock elements.");
    return readProps({ ...child.props, group, controls: true }, defaultRenderer);
  });
  if (blocks.length === 0) return null;
  const tabs = blocks.map(({ renderer, options }) => tabOf(options, renderer.defaults) as Tab);
  const all = blocks.map(({ renderer, options }) => renderer.renderCodeBlock(options));
  return toElement(all.length > 1 ? groupHtml(tabs, [all.join("")]) : all[0]);
}
