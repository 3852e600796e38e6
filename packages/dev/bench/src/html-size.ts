import { gzipSync } from "node:zlib";
import { createRenderer } from "fenceline";
import { prismCodeEditor } from "./peers.ts";
import { heading, row } from "./report.ts";
import { fenceline } from "./warm.ts";
import type { Sample, Workloads } from "./workloads.ts";

const { renderCodeBlock } = createRenderer({ grammars: "prism" });
const OTHERS = {
  'grammars: "prism"': (sample: Sample): string => renderCodeBlock({ ...sample, lineNumbers: true }),
  "prism-code-editor": prismCodeEditor,
};

export function htmlSize({ blocks, files }: Workloads): void {
  for (const [name, other] of Object.entries(OTHERS)) {
    heading(`HTML with line numbers, as a share of that from ${name}:`);
    for (const [workload, samples] of Object.entries({ blocks, files })) {
      const pages = [fenceline, other].map((render) => Buffer.from(samples.map(render).join("\n")));
      for (const [form, [ours, theirs]] of Object.entries({
        plain: pages,
        gzipped: pages.map((page) => gzipSync(page)),
      })) {
        const detail = `${Math.round(ours.length / 1000)} KB, ${Math.round(theirs.length / 1000)} KB`;
        const target = other === prismCodeEditor ? undefined : { atMost: 1.1, aim: 1 };
        row(`${workload}, ${form}`, ours.length / theirs.length, "", detail, target);
      }
    }
  }
}
