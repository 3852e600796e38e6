import type { BlockDefaults } from "@fenceline/core";
import { type Adapter, type AdapterOptions, assertOption, createAdapter, STRING } from "@fenceline/core/adapter";
import { createReport, type Report } from "../host/report.ts";

/** The props of `<Code>`: any block option, and the two that Astro's and Starlight's own components have. */
export interface CodeProps extends Omit<BlockDefaults, "meta"> {
  code: string;
  lang?: string;
  /** What would follow the language in a fence. */
  meta?: string;
}

interface Site {
  options: AdapterOptions;
  log?: (message: string) => void;
}

const setups = new WeakMap<Site, [Adapter, Report]>();

/** The HTML of one `<Code>`. `page` names it in warnings. */
export function renderCode({ code, lang, meta = "", ...props }: CodeProps, site: Site, page: string): string {
  assertOption("code", code ?? false, STRING);
  const { options, log = (message) => console.warn(`[fenceline] ${message}`) } = site;
  const setup = setups.get(site) ?? [createAdapter({ ...options, skip: [] }), createReport(options, log)];
  setups.set(site, setup);
  const [{ readBlock, renderer }, report] = setup;
  const info = `${lang ?? props.language ?? renderer.defaults.language ?? "text"} ${meta}`;
  const block = readBlock(info, code, (warning) => report(`<Code> on ${page}`, warning));
  const given = Object.entries(props).filter(([name, value]) => value !== undefined && !name.startsWith("data-astro-"));
  return renderer.renderCodeBlock({ code, ...block, ...Object.fromEntries(given) });
}
