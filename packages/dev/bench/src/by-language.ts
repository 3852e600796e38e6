import { prismCodeEditor } from "./peers.ts";
import { heading, row } from "./report.ts";
import { type Contestant, consume, race } from "./timing.ts";
import { fenceline } from "./warm.ts";
import { samplesIn } from "./workloads.ts";

/** The two workloads are nearly all JavaScript and TypeScript, so other languages are measured apart. */
export async function byLanguage(): Promise<void> {
  heading("Warm, in other languages. Times as fast as prism-code-editor:");
  for (const language of ["bash", "css", "html", "json", "markdown", "yaml"]) {
    const samples = samplesIn(language);
    const using = (render: typeof fenceline): Contestant => ({
      run: () => samples.map((sample) => consume(render(sample))),
    });
    const { ours, theirs } = await race({ ours: using(fenceline), theirs: using(prismCodeEditor) }, 30, 20);
    row(
      language,
      theirs / ours,
      "×",
      `${Math.round(samples.reduce((sum, { code }) => sum + code.length, 0) / 1000)} KB`,
    );
  }
}
