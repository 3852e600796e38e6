/** What all tokens of one type and aliases share. */
export interface Kind {
  readonly type: string;
  readonly alias: string | string[] | undefined;
  /** Free for a consumer to keep what it derives from this kind, such as an opening tag. */
  memo: unknown;
}

/** Every kind is made here, so that all have one shape and the hot loops stay monomorphic. */
export function createKind(type: string, alias?: string | string[], memo?: unknown): Kind {
  return { type, alias, memo };
}

/** The type, then the aliases. */
export function typesOf({ type, alias }: Pick<Kind, "type" | "alias">): string[] {
  return alias ? [type].concat(alias) : [type];
}

const sharedKinds = new Map<string, Kind>();
// Aliases can come from the text (the name on a Markdown fence), so the table is bounded.
const MAX_SHARED_KINDS = 1000;

/** One kind for each list of types, so that what consumers derive from it is derived once. */
export function kindFor(type: string, alias?: string | string[]): Kind {
  const key = alias ? `${type}\n${Array.isArray(alias) ? alias.join("\n") : alias}` : type;
  let kind = sharedKinds.get(key);
  if (!kind) {
    if (sharedKinds.size === MAX_SHARED_KINDS) sharedKinds.clear();
    kind = createKind(type, Array.isArray(alias) ? [...alias] : alias || undefined);
    sharedKinds.set(key, kind);
  }
  return kind;
}
