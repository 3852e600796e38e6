// `::: code-group`. One that holds only fences becomes a group of ours. One that holds anything else, such as a
// `.vp-block`, keeps VitePress's tabs.
import type { Token } from "markdown-it";

export const GROUP_OPEN = "container_code-group_open";
export const GROUP_CLOSE = "container_code-group_close";

export interface CodeGroup {
  fences: Token[];
  /** Whether we write its tabs. */
  isOurs: boolean;
  name?: string;
}

/** The group of each token that opens one, closes one, or is a fence in one. */
export function findCodeGroups(tokens: Token[], canRender: (fence: Token) => boolean): Map<Token, CodeGroup> {
  const groups = new Map<Token, CodeGroup>();
  for (const [start, open] of tokens.entries()) {
    if (open.type !== GROUP_OPEN) continue;
    let end = start + 1;
    while (tokens[end].level > open.level) end++;
    const inside = tokens.slice(start + 1, end);
    const fences = inside.filter(({ type, level }) => type === "fence" && level === open.level + 1);
    const others = inside.filter((token) => !fences.includes(token) && !isComment(token));
    const group = { fences, isOurs: fences.length > 0 && others.length === 0 && fences.every(canRender) };
    for (const token of [open, ...fences, tokens[end]]) groups.set(token, group);
  }
  return groups;
}

const isComment = ({ type, content }: Token): boolean =>
  type === "html_block" && /^<!--(?:(?!-->).)*-->$/s.test(content.trim());
