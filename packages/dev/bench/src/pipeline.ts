import rehypeFenceline from "fenceline/rehype";
import rehypePrism from "rehype-prism-plus";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { type PluggableList, unified } from "unified";
import { orMarkup } from "./peers.ts";
import { heading, ms, row } from "./report.ts";
import { type Contestant, consume, race } from "./timing.ts";
import type { Workloads } from "./workloads.ts";

const BLOCKS_PER_PAGE = 10;

export async function pipeline({ blocks }: Workloads): Promise<void> {
  // The peer knows neither Astro nor Vue, so both get those as HTML.
  const fences = blocks.map(({ language, code }) => `~~~~~~${orMarkup(language)}\n${code}\n~~~~~~\n`);
  const pages = fences.flatMap((_, index) =>
    index % BLOCKS_PER_PAGE ? [] : fences.slice(index, index + BLOCKS_PER_PAGE).join("\n"),
  );
  // Parsing is the same for all, and its noise would drown what we measure, so it is done once.
  const trees = pages.map((page) => unified().use(remarkParse).parse(page));

  const using = (plugins: PluggableList): Contestant => {
    const processor = unified()
      .use(remarkRehype)
      .use(plugins)
      .use(rehypeStringify, { allowDangerousHtml: true })
      .freeze();
    return { run: () => trees.map((tree) => consume(processor.stringify(processor.runSync(tree)))) };
  };
  const { none, peer, tree, raw } = await race(
    {
      none: using([]),
      peer: using([[rehypePrism, { showLineNumbers: true }]]),
      tree: using([[rehypeFenceline, { lineNumbers: true }]]),
      raw: using([[rehypeFenceline, { lineNumbers: true, output: "raw" }]]),
    },
    15,
    3,
  );
  heading(
    `Time added to a unified pipeline, writing the HTML included. Times less than rehype-prism-plus (${ms(peer - none)}):`,
  );
  row("elements", (peer - none) / (tree - none), "×", ms(tree - none), { atLeast: 3, aim: 5 });
  row('output: "raw"', (peer - none) / (raw - none), "×", ms(raw - none), { atLeast: 5, aim: 10 });
}
