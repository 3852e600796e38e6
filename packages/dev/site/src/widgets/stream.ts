import { renderCodeBlock } from "fenceline";
import { select } from "./controls.ts";
import { STREAM_OPTIONS, STREAM_SAMPLES } from "./stream-samples.ts";

export function stream(): string {
  const [[language, code]] = Object.entries(STREAM_SAMPLES);
  return `<div class="toolbar">${select("stream-language", "Language", Object.keys(STREAM_SAMPLES))}
<button id="stream-again" type="button">Stream</button></div>
<div id="stream">${renderCodeBlock({ ...STREAM_OPTIONS, language, code })}</div>`;
}
