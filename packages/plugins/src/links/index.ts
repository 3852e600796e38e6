import type { Plugin } from "@fenceline/core";
import { type Check, checkOptions, OBJECT } from "../check-options.ts";
import { addressesIn } from "./addresses.ts";
import { namesIn } from "./names.ts";
import { isReadable, stretchesOf } from "./stretches.ts";
import { createLookUp, type Symbols } from "./symbols.ts";

export type { SymbolContext, SymbolLink } from "./symbols.ts";

/** Options of the plugin that links names and addresses. */
export interface LinksOptions {
  /** Where each name is documented. A member is known as `fs.readFile`, or as `.readFile` whatever it belongs to. */
  symbols?: Symbols;
  /** Links the addresses in comments and strings: all, or those for which the function returns true. */
  urls?: boolean | ((url: string) => boolean);
}

const CHECKS: Record<keyof LinksOptions, Check> = {
  symbols: {
    expected: "an object, a Map or a function",
    accepts: (value) => typeof value === "function" || OBJECT.accepts(value),
  },
  urls: {
    expected: "true, false or a function",
    accepts: (value) => typeof value === "boolean" || typeof value === "function",
  },
};

/** Links names in code to their reference, and makes links of the addresses in comments and strings. */
export default function links(options: LinksOptions = {}): Plugin {
  checkOptions("links", options, CHECKS);
  const { symbols, urls } = options;
  const lookUp = symbols && createLookUp(symbols);

  return {
    name: "links",
    // Last, so that a description follows what other plugins say of the name, in whatever order they are listed.
    finish({ options: { meta }, lines, languageId, link, describe }) {
      if (meta?.links === false || meta?.links === "false") return;
      if (!isReadable(lines)) return;
      const language = languageId.replace(/^diff-/, "");
      for (const line of lines) {
        if (line.hidden) continue;
        const stretches = stretchesOf(line, language);
        for (const { start, end, url } of urls ? addressesIn(line.text, stretches) : [])
          if (typeof urls !== "function" || urls(url)) link(line, start, end, url);
        if (!lookUp) continue;
        for (const { start, end, spellings, types } of namesIn(line.text, stretches)) {
          const target = lookUp(spellings, { language, types });
          if (target?.href) link(line, start, end, target.href);
          if (target?.description) describe(line, start, end, target.description);
        }
      }
    },
  };
}
