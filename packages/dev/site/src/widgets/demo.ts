import { renderCodeBlock } from "fenceline";
import { switches } from "./controls.ts";
import { DEMO, SWITCHES } from "./demo-block.ts";

export function demo(): string {
  return `${switches(SWITCHES)}<div id="demo">${renderCodeBlock({ ...DEMO, ...SWITCHES })}</div>`;
}
