import { peerTooOld } from "../peer.ts";

/** marked does not tell its version. From 15 on, its renderer escapes code, and tokens hold the text as typed. */
export function assertNewEnough(renderer: object): void {
  let base = renderer;
  // The site may have a renderer of its own, which extends marked's.
  while (Object.getPrototypeOf(base) !== Object.prototype) base = Object.getPrototypeOf(base);
  const { codespan } = base as { codespan?(token: object): string };
  if (codespan && !codespan({ text: "<" }).includes("&lt;")) throw peerTooOld("fenceline/marked", "marked", "15");
}
