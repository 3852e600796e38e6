import type { Label } from "@fenceline/tokenizer";

/** The form of a language's name that is looked up, and that follows `language-` in a class. */
export function normalizeLanguage(name: string | undefined): string {
  return name?.trim().toLowerCase().replace(/\s+/g, "-") || "text";
}

/** What a block calls its language. */
export class LanguageNames {
  /** As the author named it, normalised. */
  readonly language: string;
  /** The id behind an alias; any other name as it is. */
  readonly id: string;
  readonly className: string;
  /** Asked each time, as `fenceline/lazy` fetches labels only for a block that reads one. */
  private readonly label: () => Label;

  constructor(language: string, id: string, label: () => Label) {
    this.language = language;
    this.id = id;
    this.className = `language-${language}`;
    this.label = label;
  }

  /** For readers: "TypeScript" for `ts`. A language with no proper name has the author's. */
  get title(): string {
    return this.label()[0];
  }

  /** The usual extension of its files, without the dot; else "txt". */
  get extension(): string {
    return this.label()[1];
  }
}
