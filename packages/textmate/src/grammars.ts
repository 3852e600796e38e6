/** A TextMate grammar, as in an editor's `.tmLanguage.json`. */
export interface TextMateGrammar {
  scopeName: string;
  patterns?: readonly object[];
  /** In lower case, it is the name that fences use. Default: the last part of `scopeName`. */
  name?: string;
  /** More names for fences. */
  aliases?: readonly string[];
  /** What readers call the language. Default: `name`. */
  displayName?: string;
  /** The first is the extension of a downloaded block. */
  fileTypes?: readonly string[];
  /** The scopes of other grammars that this one adds to. */
  injectTo?: readonly string[];
}

export function nameOf({ name, scopeName }: TextMateGrammar): string {
  return (typeof name === "string" && name.trim()) || scopeName.slice(scopeName.lastIndexOf(".") + 1);
}

/** The grammars that were given, with the language's own last. */
export function readGrammars(given: unknown): TextMateGrammar[] {
  const list: unknown[] = [typeof given === "string" ? parse(given) : given].flat();
  if (list.length === 0) throw new TypeError("textmate() needs a grammar, but got an empty array.");
  return list.map(check);
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json.replace(/^\ufeff/, ""));
  } catch (cause) {
    const problem =
      json.trimStart()[0] === "<" ? "is XML. Convert it to JSON" : `is not JSON: ${(cause as Error).message}`;
    throw new TypeError(`The text given to textmate() ${problem}.`, { cause });
  }
}

function check(given: unknown): TextMateGrammar {
  if (typeof given !== "object" || given === null)
    throw new TypeError(
      `textmate() needs a grammar or an array of them, but got ${given === null ? "null" : typeof given}.`,
    );
  if ("then" in given || "default" in given)
    throw new TypeError("textmate() needs a grammar, but got a module or a promise. Pass the default export.");
  const { name, scopeName, patterns, aliases } = given as Record<string, unknown>;
  const lacks = (what: string): Error =>
    new TypeError(`The TextMate grammar "${name ?? scopeName ?? "without a name"}" needs ${what}.`);
  if (typeof scopeName !== "string" || !scopeName) throw lacks('a "scopeName"');
  // A grammar that only lends its repository to others has no patterns.
  if (!Array.isArray(patterns) && !(patterns === undefined && "repository" in given))
    throw lacks('an array "patterns"');
  if (aliases !== undefined && !(Array.isArray(aliases) && aliases.every((alias) => typeof alias === "string")))
    throw lacks('an array of names as its "aliases"');
  return given as TextMateGrammar;
}
