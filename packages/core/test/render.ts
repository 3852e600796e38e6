import { inspect } from "@fenceline/testing";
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
