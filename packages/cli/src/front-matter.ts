const FRONT_MATTER = /^---[ \t]*\n((?:#.*\n)*[\w"'-][^\n:]*:(?:[ \t].*)?\n(?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?=\n|$)/;

/**
 * Turns YAML front matter into a fence of as many lines, and reads its title. As plain Markdown it
 * would become a rule and a heading, and dropping it would lose text.
 */
export function showFrontMatter(text: string): { markdown: string; title: string | undefined } {
  const match = FRONT_MATTER.exec(text);
  if (!match) return { markdown: text, title: undefined };
  const [whole, yaml] = match;
  const longestRun = (yaml.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  const title = /^title:[ \t]+([^|>\s].*)/m.exec(yaml)?.[1].trim();
  return {
    markdown: `${fence}yaml\n${yaml}${fence}${text.slice(whole.length)}`,
    title: title?.replace(/^(["'])(.*)\1$/, "$2"),
  };
}
