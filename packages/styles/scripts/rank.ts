/** A rule at the top level, after the comment that asks for ranks. */
const RANKED_LIST = /^\/\* Later rules win\. \*\/$[\s\S]+?^\}/gm;
const NESTED_RULE = /^ {2}&/gm;
const RADIX = 8;

/**
 * Turns order into specificity, which a minifier cannot upset. Within a rule that follows the comment
 * "Later rules win.", each nested `&:where(…)` gets a `:not()` that always matches and weighs more than the one
 * before. Such rules set only private properties, so they compete with nobody else's.
 */
export function rankRules(css: string): string {
  return css.replace(RANKED_LIST, (list) => {
    let rank = 0;
    return list.replace(NESTED_RULE, (start) => {
      rank++;
      return `${start}:not(${"#_".repeat(Math.floor(rank / RADIX))}${"._".repeat(rank % RADIX)})`;
    });
  });
}
