// With `future.v4`, Docusaurus gives every rule of its CSS framework the weight of two ids. No rule of ours could win
// against its `pre` or `code` and still yield to the site's own CSS, so those rules leave our elements out.

/** The part of PostCSS's tree that we use. */
interface Stylesheet {
  source?: { input: { file?: string } };
  walkRules(visit: (rule: { selectors: string[] }) => void): void;
}

const INFIMA = /[\\/]infima[\\/]dist[\\/]/;
/** The element that a selector styles, if blocks have it too. */
const SUBJECT = /(?<=^|[\s>+~])(?:pre|code|a)(?=$|[:[.][^\s>+~]*$)/;
const NOT_OURS = ":where(:not(.fenceline, .fenceline *, .fl-inline))";

/** A PostCSS plugin. */
export const spareOurElements = {
  postcssPlugin: "fenceline",
  Once(sheet: Stylesheet): void {
    if (!INFIMA.test(sheet.source?.input.file ?? "")) return;
    sheet.walkRules((rule) => {
      rule.selectors = rule.selectors.map((selector) => selector.replace(SUBJECT, `$&${NOT_OURS}`));
    });
  },
};
