import type { Labels } from "../host/labels.ts";

/** Labels by a locale's folder, and by its language. The default locale's are under the empty name. */
export type LabelsByLocale = Record<string, Labels>;

export function labelsOfLocale(labels: LabelsByLocale, locale = ""): Labels | undefined {
  return labels[Object.hasOwn(labels, locale) ? locale : ""];
}

/** In Starlight, a translated page stands in its locale's folder. */
export const localeOfFile = (path: string): string | undefined => /\/content\/docs\/([^/]+)/.exec(path)?.[1];
