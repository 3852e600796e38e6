// What the compiler says of a sample. It is plain JSON, for the cache. Offsets count in the sample as typed.

export interface Hover {
  signature: string;
  /** The documentation comment, then each of its tags. */
  docs: string[];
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

/** An analysis, with the stamp of each file on which it rests, by its path from the root. */
export interface Outcome {
  analysis: Analysis;
  /** Nothing if they are not known. */
  files: Record<string, string> | undefined;
}
