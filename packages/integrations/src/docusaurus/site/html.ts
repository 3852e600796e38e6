// @ts-expect-error: Docusaurus's bundler provides this module.
import useBrokenLinks from "@docusaurus/useBrokenLinks";
import { createElement, memo, type ReactElement } from "react";
import { unpack } from "../../packing/unpack.ts";
import { anchorsIn } from "../anchors.ts";

function FencelineHtml({ packed, inline }: { packed: string; inline?: boolean }): ReactElement {
  const html = unpack(packed);
  const { collectAnchor } = useBrokenLinks();
  // The build calls a link broken unless its anchor was collected.
  if (typeof window === "undefined") for (const anchor of anchorsIn(html)) collectAnchor(anchor);
  const className = inline ? undefined : "fl-blocks";
  return createElement(inline ? "span" : "div", { className, dangerouslySetInnerHTML: { __html: html } });
}

// React 19 writes the HTML anew at every render, which would close the reader's folds and tabs.
export default memo(FencelineHtml);
