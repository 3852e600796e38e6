import { prismCodeEditor } from "./peers.ts";
import { heading, row, type Target } from "./report.ts";
import { type Contestant, consume, race } from "./timing.ts";
import { fenceline } from "./warm.ts";
import { kilobytesOf, LEXED_LANGUAGES, OTHER_ENDINGS, type Sample, type Workloads } from "./workloads.ts";

/** Less than this is rendered several times over, so that a round is long enough to time. */
const KILOBYTES_PER_ROUND = 100;
/** For the languages that prism-code-editor lacks: the nearest that it has. */
const PEER_NAMES: Record<string, string> = { mdx: "markdown", heex: "erb" };

async function compare(
  label: string,
  samples: Sample[],
  peerLanguage: string,
  note: string,
  target?: Target,
): Promise<void> {
  const repeats = Math.ceil(KILOBYTES_PER_ROUND / (kilobytesOf(samples) || 1));
  const using = (render: typeof fenceline, language: string): Contestant => ({
    run() {
      for (let count = 0; count < repeats; count++) for (const { code } of samples) consume(render({ language, code }));
    },
  });
  const { ours, theirs } = await race(
    { ours: using(fenceline, label), theirs: using(prismCodeEditor, peerLanguage) },
    15,
    10,
  );
  row(label, theirs / ours, "×", `${kilobytesOf(samples)} KB, ${note}`, target);
}

export async function byLanguage({ filesIn }: Workloads): Promise<void> {
  heading("Warm, files in each language. Times as fast as prism-code-editor:");
  for (const language of [...LEXED_LANGUAGES, ...Object.keys(OTHER_ENDINGS)]) {
    const { samples, standIn } = filesIn(language);
    const target = LEXED_LANGUAGES.includes(language) ? { atLeast: 3, aim: 8 } : undefined;
    const note = standIn ? "our own sample" : `${samples.length} files`;
    if (samples.length > 0) await compare(language, samples, PEER_NAMES[language] ?? language, note, target);
    else console.log(`  ${language}: no files found`);
  }
}
