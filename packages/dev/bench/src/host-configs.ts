// The least site of each host, with its own highlighter or with ours.

export interface BenchHost {
  name: string;
  /** Under fixtures/sites: the install to use. */
  fixture: string;
  /** In node_modules/.bin. */
  cli: string;
  pages: string;
  output: string;
  files(ours: boolean): Record<string, string>;
}

const vitepress: BenchHost = {
  name: "VitePress 1",
  fixture: "vitepress",
  cli: "vitepress",
  pages: ".",
  output: ".vitepress/dist",
  files: (ours) => ({
    ".vitepress/config.js": ours
      ? 'import withFenceline from "fenceline/vitepress"; export default withFenceline({});'
      : "export default {};",
  }),
};

const starlight: BenchHost = {
  name: "Starlight",
  fixture: "astro7",
  cli: "astro",
  pages: "src/content/docs",
  output: "dist",
  files: (ours) => ({
    "astro.config.js": `import starlight from "@astrojs/starlight"; import fenceline from "fenceline/astro";
      export default { integrations: [starlight({ title: "Docs", pagefind: false }), ${ours ? "fenceline()" : ""}] };`,
    "src/content.config.js": `import { docsLoader } from "@astrojs/starlight/loaders";
      import { docsSchema } from "@astrojs/starlight/schema"; import { defineCollection } from "astro:content";
      export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
  }),
};

const docusaurus: BenchHost = {
  name: "Docusaurus",
  fixture: "docusaurus",
  cli: "docusaurus",
  pages: "docs",
  output: "build",
  files: (ours) => ({
    "package.json": "{}",
    "docusaurus.config.js": `export default ${JSON.stringify({
      title: "Docs",
      url: "https://example.com",
      baseUrl: "/",
      onBrokenLinks: "ignore",
      future: { v4: true, faster: true },
      presets: [["classic", { blog: false }]],
      plugins: ours ? ["fenceline/docusaurus"] : [],
      // It would leave these plain.
      themeConfig: { prism: ours ? {} : { additionalLanguages: ["bash"] } },
    })};`,
  }),
};

export const HOSTS = [vitepress, { ...vitepress, name: "VitePress 2", fixture: "vitepress2" }, starlight, docusaurus];
