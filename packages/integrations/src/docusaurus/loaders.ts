// Changes to the bundler's loaders, which no setting of Docusaurus reaches.
import { normalize } from "node:path";
import { distFile } from "../host/package-files.ts";

interface Loader {
  loader?: string;
  options?: { rehypePlugins?: unknown[]; [name: string]: unknown };
}

interface Rule {
  use?: Loader[] | string;
  oneOf?: Rule[];
}

/** The part of webpack's or Rspack's compiler that we use. */
export interface Compiler {
  options: { module: { rules: (Rule | undefined)[] } };
}

const MDX_LOADER = /@docusaurus[\\/]mdx-loader|docusaurus-mdx-loader/;
const NO_LOADER =
  'Fenceline finds no MDX loader in this version of Docusaurus, and so could render no fence. Update Fenceline, or remove "fenceline/docusaurus" from "plugins".';

/** Docs, blog, pages and partials each have a loader. `included` has the files that each document's blocks were read from. */
export function addToMdxLoaders(compiler: Compiler, rehypePlugin: unknown, included: Map<string, string[]>): void {
  const watcher: Loader = {
    loader: distFile("hosts/docusaurus/watch-loader.cjs"),
    options: { filesOf: (document: string) => included.get(document) ?? [] },
  };
  let isAdded = false;
  const extend = (item: Loader): Loader[] => {
    if (!MDX_LOADER.test(item?.loader ?? "")) return [item];
    isAdded = true;
    const rehypePlugins = [...(item.options?.rehypePlugins ?? []), rehypePlugin];
    // Its processors were made from the old plugins. Without them, the loader makes new ones.
    return [watcher, { ...item, options: { ...item.options, rehypePlugins, processors: undefined } }];
  };
  const { module } = compiler.options;
  module.rules = module.rules.map((rule) =>
    Array.isArray(rule?.use) ? { ...rule, use: rule.use.flatMap(extend) } : rule,
  );
  if (!isAdded) throw new Error(NO_LOADER);
}

/**
 * Docusaurus has PostCSS rewrite every `:is()` for old browsers, with a warning for each. That would change which of
 * our rules win, and those browsers lack other things that the stylesheet needs.
 */
export function keepFromPostCss({ options: { module } }: Compiler): void {
  const isPostCss = (item: Loader): boolean => /postcss-loader/.test(item?.loader ?? "");
  module.rules = module.rules.map((rule) => {
    const { use, ...conditions } = rule ?? {};
    if (!Array.isArray(use) || !use.some(isPostCss)) return rule;
    const ours = { include: normalize(distFile("")), use: use.filter((item) => !isPostCss(item)) };
    return { ...conditions, oneOf: [ours, { use }] };
  });
}
