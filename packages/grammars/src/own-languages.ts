/** A language that Prism lacks. Its definition is `define` in `components/<id>.ts`. */
export interface OwnLanguage {
  id: string;
  /** Components that must run first. */
  requires: string[];
  aliases: string[];
}

export const OWN_LANGUAGES: OwnLanguage[] = [];
