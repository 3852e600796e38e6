// Builds one site of real fences with each host's own highlighter and with ours, and weighs what readers fetch.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { createProject } from "@fenceline/host-tests";
import { type BenchHost, HOSTS } from "./host-configs.ts";
import { heading, row } from "./report.ts";
import type { Sample, Workloads } from "./workloads.ts";

const PAGES = 40;
const BLOCKS_PER_PAGE = 12;

function pagesOf(blocks: Sample[]): string[] {
  // The workload repeats a language's fences where it has few, which gzip would notice.
  const distinct = [...new Map(blocks.map((block) => [block.code, block])).values()];
  // VitePress reads its own directives even within a fence.
  const usable = distinct.filter(({ code }) => !/~~~~~|@include/.test(code));
  const sectionOf = ({ language, code }: Sample, index: number): string =>
    `## Step ${index + 1}\n\nThis sample is ${language}.\n\n~~~~~${language}\n${code.trimEnd()}\n~~~~~\n`;
  return Array.from({ length: Math.min(PAGES, Math.ceil(usable.length / BLOCKS_PER_PAGE)) }, (_, page) => {
    const sections = usable.slice(page * BLOCKS_PER_PAGE, (page + 1) * BLOCKS_PER_PAGE).map(sectionOf);
    return `---\ntitle: Page ${page}\n---\n\n${sections.join("\n")}`;
  });
}

function weigh(folder: string): { all: number; lean: number; isOurs: boolean } {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.(?:html|js)$/.test(name),
  );
  const read = (name: string): Buffer => readFileSync(join(folder, name));
  const sum = (some: string[]): number => some.reduce((bytes, name) => bytes + gzipSync(read(name)).length, 0);
  return {
    all: sum(names),
    lean: sum(names.filter((name) => name.endsWith(".lean.js"))),
    isOurs: names.some((name) => name.endsWith(".html") && read(name).includes("fl-line")),
  };
}

async function compare(host: BenchHost, pages: string[]): Promise<void> {
  const project = await createProject({ fixture: `sites/${host.fixture}`, node24: true });
  try {
    const weights = [];
    for (const ours of [false, true]) {
      rmSync(join(project.folder, "bench"), { recursive: true, force: true });
      for (const [file, text] of Object.entries(host.files(ours))) project.write(`bench/${file}`, text);
      for (const [index, page] of pages.entries()) project.write(`bench/${host.pages}/page-${index}.md`, page);
      await project.run([join(project.folder, "node_modules/.bin", host.cli), "build"], "bench");
      const weight = weigh(join(project.folder, "bench", host.output));
      if (weight.isOurs !== ours) throw new Error(`${host.name} was built with the wrong highlighter.`);
      weights.push(weight);
    }
    const [own, ours] = weights;
    const detail = (key: "all" | "lean"): string =>
      `${Math.round(own[key] / 1000)} → ${Math.round(ours[key] / 1000)} KB`;
    row(`${host.name}, HTML and scripts`, ours.all / own.all, "×", detail("all"), { atMost: 1, aim: 0.9 });
    if (own.lean) row(`${host.name}, *.lean.js`, ours.lean / own.lean, "×", detail("lean"), { atMost: 1.1, aim: 1 });
  } finally {
    project.remove();
  }
}

export async function hostSites({ blocks }: Workloads): Promise<void> {
  const pages = pagesOf(blocks);
  heading(`A site of ${pages.length} pages of fences, gzipped, against the host's own highlighter:`);
  for (const host of HOSTS) await compare(host, pages);
}
