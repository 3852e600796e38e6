import type { BlockDefaults, Renderer } from "@fenceline/core";
import { OPTION_CHECKS } from "@fenceline/core/option-checks";
import type { Element } from "hast";
import { cloneElement, createElement, isValidElement, type ReactElement, type ReactNode } from "react";
import { ignore, type Job, type Rendering, rendererOf, textOf } from "./props.ts";
import { forStrangers, LIMITS, orPlain } from "./untrusted.ts";

/** What a Markdown component hands to its `pre`, and any block option as a default. */
export interface PreProps extends BlockDefaults {
  children?: ReactNode;
  /** The `<pre>` as hast, from react-markdown and Streamdown. */
  node?: unknown;
  /** Extra classes for the `<pre>`. */
  className?: string;
  /** From `createRenderer`, for languages, defaults and plugins of your own. */
  renderer?: Renderer;
  /** The Markdown is your own: directives are obeyed, a fence may set any option, and mistakes give warnings. */
  trusted?: boolean;
  /** Languages whose fences are left to the host's `code` component, such as `mermaid`. */
  skip?: readonly string[];
}

const isBlockOption = (name: string): boolean => OPTION_CHECKS.has(name);

interface CodeProps {
  children?: unknown;
  className?: unknown;
  metastring?: unknown;
  meta?: unknown;
  "data-meta"?: unknown;
}

/** The fence's code and info string, if the `<pre>` holds one `<code>` of text alone. */
function findFence({ children, node }: PreProps): { code: string; language: string; meta: string } | undefined {
  const [child, ...others] = [children].flat().filter((each) => each !== "\n");
  if (others.length > 0 || !isValidElement<CodeProps>(child)) return undefined;
  const hast = (node as Element | undefined)?.children?.find((each) => each.type === "element");
  if (hast ? hast.tagName !== "code" : typeof child.type === "string" && child.type !== "code") return undefined;
  const { props } = child;
  const code = textOf(props.children);
  const metas = [(hast?.data as { meta?: unknown })?.meta, props.metastring, props["data-meta"], props.meta];
  const meta = (metas.find((each) => typeof each === "string") as string | undefined) ?? "";
  const language = /(?:^|\s)language-(\S+)/.exec(String(props.className))?.[1] ?? "";
  return code === undefined ? undefined : { code, language, meta };
}

/** The block that a `<pre>` stands for, or nothing if it is no fence or is to be skipped. */
export function readFence(props: PreProps, fallback: Rendering, parse: Renderer["parseFence"]): Job | undefined {
  const fence = findFence(props);
  const { trusted, skip, className } = props;
  if (!fence || skip?.some((name) => name.toLowerCase() === fence.language.toLowerCase())) return undefined;
  const renderer = rendererOf(props.renderer, fallback, "Pre");
  const site: BlockDefaults = Object.fromEntries(Object.entries(props).filter(([name]) => isBlockOption(name)));
  if (className) site.class = `${site.class ?? ""} ${className}`;
  const { defaults } = renderer;
  if (!trusted) {
    site.directives ??= defaults.directives ?? false;
    site.limits = { ...LIMITS, ...defaults.limits, ...site.limits };
    site.strict = false;
  }
  // A stranger's mistakes are not the site's to mend, and a fence that is still being written is full of them.
  const isQuiet = !trusted || !fence.code.trim();
  const onWarning = site.onWarning ?? defaults.onWarning;
  if (isQuiet) site.onWarning = (warning) => (fence.code.trim() && onWarning ? onWarning(warning) : ignore());

  const maxInfo = site.limits?.infoLength ?? defaults.limits?.infoLength ?? Infinity;
  const info = [`${fence.language} ${fence.meta}`, fence.language, ""].find(
    ({ length }) => length <= maxInfo,
  ) as string;
  const own = (props.renderer?.parseFence ?? parse)(info, { onWarning: site.onWarning, strict: site.strict });
  const options = { ...site, ...(trusted ? own : forStrangers(own)), code: fence.code };
  if (site.class && options.class !== site.class) options.class = `${site.class} ${options.class}`;
  if (site.marks && options.marks !== site.marks) options.marks = [...site.marks, ...(options.marks ?? [])];
  return { renderer: trusted ? renderer : orPlain(renderer, site), options };
}

/** Any other `<pre>` stays as the host would have it. */
export function otherPre(props: PreProps): ReactElement {
  const { children, node, renderer, trusted, skip, ...rest } = props;
  // Streamdown writes no `<pre>`, and tells its `code` component of a block by this attribute.
  if (isValidElement<CodeProps>(children) && (children.type as { displayName?: string }).displayName === "MarkdownCode")
    return cloneElement(children, { "data-block": "true" } as CodeProps);
  const isOurs = ([name]: [string, unknown]): boolean => isBlockOption(name) && name !== "id" && name !== "title";
  return createElement("pre", Object.fromEntries(Object.entries(rest).filter((entry) => !isOurs(entry))), children);
}
