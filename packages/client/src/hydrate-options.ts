import type { CodeBlock } from "./code-block.ts";

/** What `hydrate` covers and turns on. Everything is on by default. */
export interface HydrateOptions {
  /** A document, an element or a shadow root. Default: the document. */
  root?: ParentNode;
  /** Copy buttons. A function says what to copy. */
  copy?: boolean | ((block: CodeBlock) => string);
  /** Bracket pair hover. A string lists the pairs. */
  brackets?: boolean | string;
  /** Tag pair hover. */
  tags?: boolean;
  /** Tabs for code groups. */
  tabs?: boolean;
  /** The buttons' names, and what Copy says after a click. */
  labels?: { copy?: string; copied?: string; failed?: string; wrap?: string; download?: string };
}
