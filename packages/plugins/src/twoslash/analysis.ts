// What the compiler says of a sample. It is plain JSON, for the cache. Offsets count in the sample as typed.
import type { NodeWithoutPosition, TwoslashReturn } from "twoslash";
import type { Fact } from "./disk.ts";
import type { Docs } from "./docs.ts";

/** What the compiler is asked. */
export interface Job {
  text: string;
  extension: string;
  /** Where the text stands, if it is a file's. */
  path: string | undefined;
  /** The part of the text that is the block's. */
  shown: [start: number, end: number];
}

/** What twoslash answers, with the nodes at their offsets in the text as typed. */
export type Compiled = Pick<TwoslashReturn, "code" | "meta"> & { nodes: NodeWithoutPosition[] };

export interface Hover {
  signature: string;
  /** The documentation comment, then each of its tags. */
  docs: Docs;
}

export type Level = "info" | "warning" | "error";

export type Finding = { start: number; end: number } & (
  | ({ kind: "hover" | "query" } & Hover)
  | { kind: "completion"; names: string[]; prefix: string }
  | { kind: "highlight"; text?: string }
  | { kind: "error" | "tag"; level: Level; text: string }
);

export interface Problem {
  code: "type-error" | "bad-twoslash";
  message: string;
  /** Where in the sample, if anywhere. */
  offset?: number;
}

export interface Analysis {
  /** Whole lines that are not shown. */
  removals: [start: number, end: number][];
  findings: Finding[];
  problems: Problem[];
  /** Shown in place of the sample, for `@showEmit`. */
  emitted?: { code: string; language: string };
}

/** An analysis, with all that the compiler learnt from the disk to make it. */
export interface Outcome {
  analysis: Analysis;
  facts: Fact[];
}
