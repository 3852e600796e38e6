import { type Adapter, type AdapterOptions, assertOption, createAdapter, STRING } from "@fenceline/core/adapter";
import { type Labels, perLabels } from "../host/labels.ts";
import { createReport, type Report } from "../host/report.ts";
import { type CodeProps, readProps } from "./code-props.ts";
import { type LabelsByLocale, labelsOfLocale } from "./locales.ts";

export type { CodeProps };

/** What the integration tells `<Code>`. */
export interface Site {
  options: AdapterOptions;
  labels?: LabelsByLocale;
  log?: (message: string) => void;
}

const setups = new WeakMap<Site, [(labels?: Labels) => Adapter, Report]>();

/** The HTML of one `<Code>`. `page` names it in warnings. */
export function renderCode(given: CodeProps, site: Site, page: string, pageLocale?: string): string {
  const { code, lang, meta = "", locale = pageLocale, ...props } = given;
  assertOption("code", code ?? false, STRING);
  const { options, labels = {}, log = (message) => console.warn(`[fenceline] ${message}`) } = site;
  const setup = setups.get(site) ?? [perLabels({ ...options, skip: [] }, createAdapter), createReport(options, log)];
  setups.set(site, setup);
  const [adapterFor, report] = setup;
  const { readBlock, renderer } = adapterFor(labelsOfLocale(labels, locale));
  const read = readProps(props, options.preset === "expressive-code");
  const info = [lang ?? props.language ?? renderer.defaults.language ?? "text", meta, ...read.words].join(" ");
  const block = { code, ...readBlock(info, code, (warning) => report(`<Code> on ${page}`, warning)), ...read.options };
  if (read.marks.length > 0) block.marks = [...(block.marks ?? renderer.defaults.marks ?? []), ...read.marks];
  return renderer.renderCodeBlock(block);
}
