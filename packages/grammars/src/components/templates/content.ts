// Which language the content of a script, a style or one of Vue's custom blocks is in.

const FULL_NAMES = new Map([
  ["js", "javascript"],
  ["ts", "typescript"],
  ["pcss", "css"],
  ["postcss", "css"],
  ["styl", "stylus"],
  ["yml", "yaml"],
  ["json5", "json"],
]);

/** The language in a `lang` attribute. It ends up in a class, so it must be one word. */
export function declaredLanguage(attributes: Map<string, string>): string | undefined {
  const name = /^[\w-]+$/.exec(attributes.get("lang") ?? "")?.[0].toLowerCase();
  return name && (FULL_NAMES.get(name) ?? name);
}

export function scriptOrStyle(
  name: string,
  attributes: Map<string, string>,
  script = "javascript",
): string | undefined {
  if (name === "style") return declaredLanguage(attributes) ?? "css";
  if (name !== "script") return undefined;
  const isData = /json$|^importmap$|^speculationrules$/.test(attributes.get("type") ?? "");
  return declaredLanguage(attributes) ?? (isData ? "json" : script);
}

/** A component's expressions are TypeScript if one of its scripts is. */
export function expressionLanguage(code: string): string {
  return /\slang=["']?(?:tsx?|typescript)\b/.test(code) ? "typescript" : "javascript";
}
