import { createRenderer } from "fenceline";
import fenceline from "fenceline/marked";
import packageManagers from "fenceline/package-managers";
import { Marked } from "marked";

export const renderer = createRenderer();
const plugins = [packageManagers()];
const asText = ({ text }: { text: string }): string => renderer.highlight(text, "text");

/** The Markdown may come from a stranger's link, so its HTML is shown and not run, and nothing is fetched. */
export function render(markdown: string, report: (message: string) => void): string | undefined {
  const marked = new Marked(fenceline({ plugins, inline: true, onWarning: ({ message }) => report(message) }), {
    renderer: {
      html: asText,
      image: asText,
      link: (token) => (/^(?:https?:|#)/i.test(token.href) ? false : asText(token)),
      // After a tag such as `<kbd>`, marked would pass text on unescaped.
      text: (token) => ("escaped" in token && token.escaped ? asText(token) : false),
    },
  });
  try {
    return marked.parse(markdown, { async: false });
  } catch (error) {
    report((error as Error).message.split("\n")[0]);
    return undefined;
  }
}
