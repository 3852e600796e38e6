// Why blocks stay as they are, and how the summary says it.

/** Each completes "Left 3 blocks …". `details` are the languages, elements or advice that were met. */
export const CAUSES = {
  unnamed: () => "with no language; --language gives them one",
  "name-lost": (details: string) => `whose language MkDocs did not write; ${details}`,
  "unknown-language": (details: string) => `in a language that is not known (${details}), with the colours they had`,
  markup: (details: string) => `with markup that no reader knows (${details})`,
  "too-deep": (details: string) => `nested beyond the limit of ${details} elements`,
  "for-scripts": (details: string) => `for the site's scripts (${details})`,
  skipped: (details: string) => `by --skip (${details})`,
  amp: () => "in AMP pages",
  policy: () => "in pages whose content policy forbids our files",
};

export interface Left {
  cause: keyof typeof CAUSES;
  detail?: string;
}
