// Works out where in a document a token stands, for warnings and errors.
import type { StateCore, Token } from "markdown-it";

/** What hosts put in markdown-it's `env` to name the document. */
interface HostEnvironment {
  path?: unknown;
  includes?: unknown;
  page?: { inputPath?: unknown };
}

const inlineLines = new WeakMap<Token, number>();

/** markdown-it gives lines to blocks only, so those of inline code are counted from its paragraph. */
export function noteInlineLines({ tokens }: StateCore): void {
  let blockLine = 0;
  for (const { map, children } of tokens) {
    // A table's cells have no lines, but their row has.
    blockLine = map?.[0] ?? blockLine;
    let line = blockLine;
    for (const child of children ?? []) {
      if (child.type === "softbreak" || child.type === "hardbreak") line++;
      else if (child.type === "code_inline") inlineLines.set(child, line);
    }
  }
}

/** The start of a message about a token, such as `guide.md:12: `. Empty if nothing is known. */
export function placeOf(token: Token, env: unknown): string {
  const { path, page } = (env ?? {}) as HostEnvironment;
  const index = token.map?.[0] ?? inlineLines.get(token);
  // Eleventy takes the front matter off first, so its lines are not the file's.
  if (typeof page?.inputPath === "string")
    return index === undefined ? `${page.inputPath}: ` : `${page.inputPath}, line ${index + 1} of the body: `;
  if (typeof path === "string") return index === undefined ? `${path}: ` : `${path}:${index + 1}: `;
  return index === undefined ? "" : `line ${index + 1}: `;
}

export function pathOf(env: unknown): string | undefined {
  const { path, page } = (env ?? {}) as HostEnvironment;
  return [page?.inputPath, path].find((name) => typeof name === "string");
}

/** VitePress watches the files in `env.includes`. */
export function noteDependency(env: unknown, path: string): void {
  const { includes } = (env ?? {}) as HostEnvironment;
  if (Array.isArray(includes) && !includes.includes(path)) includes.push(path);
}
