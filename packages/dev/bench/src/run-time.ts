// What a page that renders at run time fetches, and what a streamed chunk costs it.
import { lexers } from "@fenceline/lexers";
import { FIRST_BLOCK, fetchedBytes } from "@fenceline/run-time/sizes";
import { timeChunks } from "@fenceline/run-time/streaming";
import { heading, ms, row } from "./report.ts";

export async function runTime(): Promise<void> {
  heading("Fetched for a first TypeScript block with line numbers, minified and gzipped, React aside:");
  const first = async (names: string, entry: string): Promise<number> =>
    (await fetchedBytes(`export { ${names} } from "${entry}"`, [[FIRST_BLOCK]]))[0][0] / 1000;
  row("fenceline/lazy", await first("renderCodeBlock", "fenceline/lazy"), " KB", "", { atMost: 40, aim: 25 });
  row("its CodeBlock", await first("CodeBlock", "fenceline/lazy/react"), " KB", "", { atMost: 40, aim: 25 });
  row("its Pre, with the fence parser", await first("Pre", "fenceline/lazy/react"), " KB", "", { atMost: 40 });

  const names = Object.keys(lexers);
  const visits = names.map((language) => [FIRST_BLOCK, { language }]);
  const further = (await fetchedBytes("", visits)).map(([, bytes]) => bytes / 1000);
  const most = Math.max(...further);
  row("a further lexed language, at most", most, " KB", names[further.indexOf(most)], { atMost: 15 });

  heading("A streamed chunk at 1,000 lines, layout included. Times as fast as:");
  const times = await timeChunks();
  const against = (label: string, ours: number, theirs: number, atLeast?: number): void =>
    row(label, theirs / ours, "×", `${ms(ours)}, ${ms(theirs)}`, { atLeast });
  against("react-syntax-highlighter", times.codeBlock, times.syntaxHighlighter, 5);
  against("Streamdown's own, with Pre in Streamdown", times.preInStreamdown, times.streamdown);
}
