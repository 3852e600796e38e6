// Vue compiles the HTML of a page as a template.

/** Keeps Vue out of a block. */
export const withVPre = (html: string): string => html.replace(/^<\w+/, "$& v-pre");

/** Keeps Vue from reading `{{` in markup that holds other blocks, which may want it read. */
export const withoutMustaches = (html: string): string => html.replace(/\{(?=\{)/g, "&#123;");

/** A fence such as `js-vue` asks Vue to fill in its `{{ x }}`. */
export const isInterpolated = (info: string): boolean => /^\s*[\w-]+-vue(?![\w-])/.test(info);

/** Renders code with a plain word in place of each `{{ x }}`, so that no token splits one. */
export function keepingMustaches(code: string, render: (code: string) => string | undefined): string | undefined {
  let word = "mustache";
  while (code.includes(word)) word += "x";
  const mustaches: string[] = [];
  // Some grammars would split a word at a digit.
  const html = render(code.replace(/\{\{.*?\}\}/g, (mustache) => `${word}${"o".repeat(mustaches.push(mustache))}z`));
  return (
    html && withoutMustaches(html).replace(new RegExp(`${word}(o+)z`, "g"), (_, tally) => mustaches[tally.length - 1])
  );
}
