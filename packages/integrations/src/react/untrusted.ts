// Markdown from a model or a visitor must not hide code, restyle the page or stop it.
import type { BlockDefaults, BlockOptions, Limits } from "@fenceline/core";
import { ignore, type Rendering } from "./props.ts";

/** Far above any answer or comment, and quick to colour on a phone. */
export const LIMITS: Limits = { sourceLength: 200_000, infoLength: 1000, marks: 50 };
const MAX_LINES = 5000;

/** All that such a fence may set. An option that is added later stays out until it is listed here. */
const ALLOWED = new Set(
  `language title caption frame showLanguage lineNumbers lineNumberStart wordWrap preserveIndent guideIndents tabSize
  showInvisibles rainbowBrackets prompt outputLines outputLanguage highlight ins del focus error warning changedWords
  marks annotations labels collapse maxLines`.split(/\s+/),
);

export function forStrangers(fence: BlockDefaults): BlockDefaults {
  const options: BlockDefaults = Object.fromEntries(Object.entries(fence).filter(([name]) => ALLOWED.has(name)));
  if (options.marks) options.marks = options.marks.map(({ class: _class, href: _href, ...mark }) => mark);
  return options;
}

/** A renderer that shows as plain text what is past a limit, or fails in any other way. */
export function orPlain(renderer: Rendering, site: BlockDefaults): Rendering {
  const renderCodeBlock = (options: BlockOptions): string => {
    const code = options.code as string;
    let problem = `It has more than ${MAX_LINES} lines.`;
    try {
      // A site that raises the limit on length has made up its own mind.
      const isRaised = (options.limits?.sourceLength ?? 0) > (LIMITS.sourceLength as number);
      if (isRaised || code.split(/\r\n?|\n/, MAX_LINES + 2).length <= MAX_LINES + 1)
        return renderer.renderCodeBlock(options);
    } catch (error) {
      problem = (error as Error).message;
    }
    // This throws in turn if the mistake is in the site's own options.
    const empty = renderer.renderCodeBlock({
      ...site,
      code: "",
      language: "text",
      lineNumbers: false,
      onWarning: ignore,
    });
    options.onWarning?.({ code: "shown-plain", message: `A block is shown as plain text. ${problem}` });
    // One element for all the lines, as millions of them would stop the page as surely as their colours.
    return empty.replace(/<span class="fl-line[^>]*>/, (tag) => tag + escapeCode(code));
  };
  return { renderCodeBlock, defaults: renderer.defaults };
}

function escapeCode(code: string): string {
  const text = code.replace(/\r\n?/g, "\n").replace(/\n$/, "").replaceAll("\0", "\ufffd");
  return (
    text
      .replaceAll("&", "&amp;")
      .replaceAll("<", "&lt;")
      // A block shows these as marks. Here they must at least not reorder the code.
      .replace(/[\u202a-\u202e\u2066-\u2069]/g, "\ufffd")
  );
}
