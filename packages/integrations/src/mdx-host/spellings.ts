/** For each key that only a host knows, our words for it. `value` is as typed, or nothing for a bare key. */
export type Spellings = Record<string, (value: string | undefined, meta: string) => string>;

const QUOTED_OR_ITEM = /"[^"]*"|'[^']*'|(?<=^|\s)([\w-]+)(?:=("[^"]*"|'[^']*'|\S+))?(?=\s|$)/g;

export function translateMeta(meta: string, spellings: Spellings): string {
  return meta.replace(QUOTED_OR_ITEM, (item, key?: string, value?: string) =>
    key && Object.hasOwn(spellings, key) ? spellings[key](value, meta) : item,
  );
}

export const NO_BUTTONS = "buttons=false";
