import { type AdapterOptions, createAdapter } from "@fenceline/core/adapter";
import { HostDocument } from "../host/document.ts";
import type { MarkdownNode } from "../host/mdast.ts";
import { resolveOptions } from "../host/options.ts";
import { distFile, packageVersion } from "../host/package-files.ts";
import { createReport } from "../host/report.ts";
import { leavingFormulas } from "../mdx-host/formulas.ts";
import { attachHtml, renderCode } from "./content.ts";

/** Options of the Nuxt module. */
export type NuxtOptions = AdapterOptions;

/** The part of Nuxt that we use. */
interface Nuxt {
  options: {
    dev: boolean;
    css: string[];
    mdc?: { highlight?: object | false };
    runtimeConfig: { public: { mdc?: { components: { map?: object } } } };
  };
  hook(name: string, listener: (argument: never) => void): void;
  hooks: { beforeEach(listener: (event: { name: string }) => void): void };
}

interface BeforeParse {
  parserOptions: { markdown: { remarkPlugins?: object; rehypePlugins?: object } };
}

/** A Nuxt module for Nuxt Content 3: `modules: ["@nuxt/content", ["fenceline/nuxt", options]]`. */
export default function nuxtFenceline(options: NuxtOptions | undefined, host: object): void {
  const nuxt = host as Nuxt;
  const resolved = leavingFormulas(resolveOptions({ aliases: { mdc: "markdown" } }, options));
  const adapter = createAdapter(resolved);
  const report = createReport(resolved, (message) => console.warn(`[fenceline] ${message}`));
  const rendered = new Map<string, string[]>();
  let failure: unknown;

  nuxt.options.css.push(distFile("style.css"));
  nuxt.hook("components:dirs", (folders: object[]) => {
    folders.push({ path: distFile("hosts/nuxt"), global: true, pathPrefix: false, extensions: ["js"] });
  });

  const remarkPlugin =
    () =>
    (tree: MarkdownNode, { path, value }: { path: string; value: unknown }) => {
      try {
        rendered.set(path, renderCode(tree, new HostDocument(adapter, report, { path, text: String(value) })));
      } catch (error) {
        failure ??= error;
        throw error;
      }
    };
  nuxt.hook("content:file:beforeParse", ({ parserOptions: { markdown } }: BeforeParse) => {
    markdown.remarkPlugins = { ...markdown.remarkPlugins, fenceline: { instance: remarkPlugin } };
    markdown.rehypePlugins = { ...markdown.rehypePlugins, highlight: undefined };
  });
  nuxt.hook("content:file:afterParse", ({ file, content }: { file: { path: string }; content: object }) => {
    attachHtml(content, rendered.get(file.path) ?? []);
    rendered.delete(file.path);
  });
  // Nuxt Content leaves out a page that fails, and goes on.
  nuxt.hook("build:before", () => {
    if (failure && !nuxt.options.dev) throw failure;
  });

  // By then Nuxt Content is set up, wherever it stands in the list, and has read no file yet.
  nuxt.hooks.beforeEach(({ name }) => name === "modules:done" && takeOver(nuxt, options ?? {}));
}

function takeOver({ options }: Nuxt, own: NuxtOptions): void {
  const components = options.runtimeConfig.public.mdc?.components;
  if (!components) throw new Error('fenceline/nuxt needs Nuxt Content 3. Add "@nuxt/content" to `modules`.');
  components.map = { ...components.map, pre: "fenceline-pre" };
  // Nuxt Content keeps parsed pages until this setting changes. What a plugin reads is beyond its sight.
  const stamp = own.plugins || own.renderer ? Date.now() : [packageVersion(), JSON.stringify(own)];
  options.mdc = { ...options.mdc, highlight: { ...options.mdc?.highlight, fenceline: stamp } };
}
