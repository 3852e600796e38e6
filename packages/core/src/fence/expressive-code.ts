import { spellingOf } from "./keys.ts";
import type { Item } from "./lexer.ts";

const FRAMES = new Map(Object.entries({ "": "none", editor: "code", shell: "terminal" }));

/** An item in our spelling, or nothing if Expressive Code passes over it. */
export function asExpressiveCodeReads(item: Item): Item | undefined {
  const { value } = item;
  if (value?.form === "bracketed") return undefined;
  // Its keys have any case.
  const key = item.key && (spellingOf(item.key) ?? item.key);
  if (key === "frame" && value)
    return { ...item, key, value: { ...value, text: FRAMES.get(value.text) ?? value.text } };
  // Lines need braces there, so `ins=a` marks text.
  if (value?.form === "bare" && /^(?:mark|ins|add|del|rem)$/.test(key ?? ""))
    return { ...item, key, value: { form: "quoted", text: value.text } };
  return { ...item, key };
}
