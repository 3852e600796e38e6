import assert from "node:assert/strict";
import type { HostCheck } from "../check.ts";
import type { Project } from "../project.ts";
import { packedTarball } from "../tarball.ts";

export const jest: HostCheck = {
  name: "jest",
  fixture: "recipes/jest",
  latest: ["jest@latest", "jest-environment-jsdom@latest"],
  async run(project) {
    const { stderr } = await project.run(["node", "node_modules/jest/bin/jest.js", "--no-cache", "--runInBand"]);
    assert.match(stderr, /Tests: +3 passed, 3 total/);
  },
};

/** All that a module prints, whether it ends well or not. */
async function outcomeOf(project: Project, source: string): Promise<string> {
  project.write("try.js", source);
  return project.run(["node", "try.js"]).then(({ stdout, stderr }) => stdout + stderr, String);
}

const FENCE = JSON.stringify("~~~js\nlet a\n~~~");
const COLOURED = /"token keyword">let</;

/** Each use of an old peer, and what comes of it. */
const USES: [source: string, outcome: RegExp][] = [
  ['import { highlight } from "fenceline"; console.log(highlight("let a", "js"));', COLOURED],
  [
    `import { marked } from "marked"; import fenceline from "fenceline/marked"; marked.use(fenceline()).parse(${FENCE});`,
    /fenceline\/marked needs marked 15 or later/,
  ],
  [
    `import hljs from "highlight.js"; import { toHighlightJs } from "fenceline/highlightjs";
    hljs.registerLanguage("js", toHighlightJs("js"));`,
    /fenceline\/highlightjs needs highlight.js 11.9 or later, but 10.7.3/,
  ],
  [
    `import MarkdownIt from "markdown-it"; import fenceline from "fenceline/markdown-it";
    console.log(new MarkdownIt().use(fenceline).render(${FENCE}));`,
    COLOURED,
  ],
  [
    `import React from "react"; import server from "react-dom/server.js"; import { CodeBlock } from "fenceline/react";
    console.log(server.renderToString(React.createElement(CodeBlock, { language: "js", code: "let a" })));`,
    COLOURED,
  ],
];

/** npm has installed the tarball beside them, or this would not run. */
export const oldPeers: HostCheck = {
  name: "old-peers",
  fixture: "recipes/old-peers",
  async run(project) {
    for (const [source, outcome] of USES) assert.match(await outcomeOf(project, source), outcome);

    const npm11 = ["npx", "--yes", "--prefer-offline", "npm@11.19.1", "install", "--prefer-offline"];
    const { stderr } = await project.run([...npm11, await packedTarball()]);
    assert.doesNotMatch(stderr, /script/i);

    await project.run(["npm", "install", "--prefer-offline", "--legacy-peer-deps", "twoslash@0.3.9"]);
    const withHovers = `import { createRenderer } from "fenceline"; import twoslash from "fenceline/twoslash";
      createRenderer({ plugins: [twoslash()] }).renderCodeBlock({ language: "ts", code: "1", meta: { twoslash: true } });`;
    assert.match(await outcomeOf(project, withHovers), /needs typescript 5\.5/i);
  },
};
