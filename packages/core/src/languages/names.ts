/** The form of a language's name that is looked up, and that follows `language-` in a class. */
export function normalizeLanguage(name: string | undefined): string {
  return name?.trim().toLowerCase().replace(/\s+/g, "-") || "text";
}

/** What a block calls its language. */
export interface LanguageNames {
  /** As the author named it, normalised. */
  readonly language: string;
  /** The id behind an alias; any other name as it is. */
  readonly id: string;
  readonly className: string;
  /** For readers: "TypeScript" for `ts`. A language with no proper name has the author's. */
  readonly title: string;
  /** The usual extension of its files, without the dot; else "txt". */
  readonly extension: string;
}
