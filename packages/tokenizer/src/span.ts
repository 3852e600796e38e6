/** What all tokens made by one pattern share. */
export interface Kind {
  readonly type: string;
  readonly alias: string | string[] | undefined;
  /** Free for a consumer to keep what it derives from this kind, such as an opening tag. */
  memo: unknown;
}

/** A token as offsets into the text. Text between spans is plain. */
export interface Span {
  kind: Kind;
  start: number;
  end: number;
  /** Present when the pattern has an `inside` grammar. */
  children: Span[] | undefined;
}

export function createKind(type: string, alias?: string | string[], memo?: unknown): Kind {
  return { type, alias, memo };
}

/** Every span is made here, so that all have one shape and the hot loops stay monomorphic. */
export function createSpan(kind: Kind, start: number, end: number, children?: Span[]): Span {
  return { kind, start, end, children };
}

/** The type, then the aliases. */
export function typesOf({ type, alias }: Pick<Kind, "type" | "alias">): string[] {
  return alias ? [type].concat(alias) : [type];
}
