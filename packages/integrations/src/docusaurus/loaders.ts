// Docs, blog, pages and partials each have a loader of their own, and no setting reaches them all.
import { distFile } from "../host/package-files.ts";

interface Loader {
  loader?: string;
  options?: { rehypePlugins?: unknown[]; [name: string]: unknown };
}

/** The part of webpack's or Rspack's compiler that we use. */
export interface Compiler {
  options: { module: { rules: ({ use?: unknown } | undefined)[] } };
}

const MDX_LOADER = /@docusaurus[\\/]mdx-loader|docusaurus-mdx-loader/;

/** `included` has the files that each document's blocks were read from. */
export function addToMdxLoaders(compiler: Compiler, rehypePlugin: unknown, included: Map<string, string[]>): void {
  const watcher: Loader = {
    loader: distFile("hosts/docusaurus/watch-loader.cjs"),
    options: { filesOf: (document: string) => included.get(document) ?? [] },
  };
  const extend = (item: Loader): Loader[] => {
    if (!MDX_LOADER.test(item?.loader ?? "")) return [item];
    const rehypePlugins = [...(item.options?.rehypePlugins ?? []), rehypePlugin];
    // Its processors were made from the old plugins. Without them, the loader makes new ones.
    return [watcher, { ...item, options: { ...item.options, rehypePlugins, processors: undefined } }];
  };
  const { module } = compiler.options;
  module.rules = module.rules.map((rule) =>
    Array.isArray(rule?.use) ? { ...rule, use: rule.use.flatMap(extend) } : rule,
  );
}
