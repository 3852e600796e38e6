import { gzipSync } from "node:zlib";
import { prismCodeEditor } from "./peers.ts";
import { heading, row } from "./report.ts";
import { fenceline } from "./warm.ts";
import type { Sample, Workloads } from "./workloads.ts";

export function htmlSize(workloads: Workloads): void {
  heading("HTML with line numbers, as a share of prism-code-editor's:");
  for (const [workload, samples] of Object.entries(workloads) as [string, Sample[]][]) {
    const pages = [fenceline, prismCodeEditor].map((render) => Buffer.from(samples.map(render).join("\n")));
    for (const [form, [ours, theirs]] of Object.entries({
      plain: pages,
      gzipped: pages.map((page) => gzipSync(page)),
    })) {
      const detail = `${Math.round(ours.length / 1000)} KB, ${Math.round(theirs.length / 1000)} KB`;
      row(`${workload}, ${form}`, ours.length / theirs.length, "", detail, { atMost: 1, aim: 0.75 });
    }
  }
}
