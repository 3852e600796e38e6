import { classesOf, inspect, textOf } from "@fenceline/testing";
import { parseFence, renderCodeBlock } from "fenceline";

/** Renders and inspects a block, and collects its warnings. */
export function render(options, renderer = { renderCodeBlock }) {
  const warnings = [];
  const html = renderer.renderCodeBlock({ onWarning: (warning) => warnings.push(warning), ...options });
  return { ...inspect(html), html, warnings };
}

export function fence(info, code, renderer) {
  const warnings = [];
  const block = render({ ...parseFence(info, { onWarning: (warning) => warnings.push(warning) }), code }, renderer);
  return { ...block, warnings: [...warnings, ...block.warnings] };
}

export const property = (block, name) => block.lines.map((line) => line.properties[name]);
export const codes = (block) => block.warnings.map(({ code }) => code);

const withoutPrefix = (node) =>
  node.type === "text"
    ? textOf(node)
    : classesOf(node).includes("fl-prefix")
      ? ""
      : node.children.map(withoutPrefix).join("");

/** What the copy button takes. */
export const commands = (info, code) =>
  fence(info, code)
    .all("fl-line")
    .filter((line) => !classesOf(line).includes("fl-output"))
    .map(withoutPrefix)
    .join("")
    .trimEnd();
