import { create } from "./dom.ts";

/** Time for a browser that first asks where to save. */
const KEPT_MS = 60_000;

export function download(name: string, text: string): void {
  // With a type of text, browsers add an extension of their own.
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  create("a", { href, download: name }).click();
  setTimeout(URL.revokeObjectURL, KEPT_MS, href);
}
