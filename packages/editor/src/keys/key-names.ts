import { check } from "../check.ts";

export type Keystroke = Pick<KeyboardEvent, "key" | "ctrlKey" | "altKey" | "metaKey" | "shiftKey">;

const NAMED_KEY =
  /^(?:.|f\d\d?|arrow(?:up|down|left|right)|page(?:up|down)|home|end|enter|tab|escape|backspace|delete|insert|space)$/iu;

/** Reads `"Mod+Shift+K"`. `Mod` is Command on Apple's systems and Ctrl elsewhere. */
export function parseKey(name: string): Keystroke {
  const [, held = "", key = ""] = /^((?:(?:mod|ctrl|alt|meta|shift)\+)*)(.+)$/i.exec(name) ?? [];
  check(typeof name === "string" && NAMED_KEY.test(key), "A key", 'a name such as "Mod+Shift+K" or "ArrowUp"', name);
  const modifiers = held.toLowerCase().replace("mod", /Mac|^iP/.test(globalThis.navigator?.platform) ? "meta" : "ctrl");
  const [ctrlKey, altKey, metaKey, shiftKey] = ["ctrl", "alt", "meta", "shift"].map((one) => modifiers.includes(one));
  return { key: key.replace(/^space$/i, " "), ctrlKey, altKey, metaKey, shiftKey };
}

/** Equal for two keystrokes that are the same. Shift is part of a symbol such as `?`, as layouts differ on it. */
export function keyId(stroke: Keystroke, key = stroke.key): string {
  return [
    stroke.ctrlKey,
    stroke.altKey,
    stroke.metaKey,
    stroke.shiftKey && !/^[^\p{L} ]$/u.test(key),
    key.toLowerCase(),
  ].join();
}

/** On a Cyrillic layout, or with Option held on a Mac, a shortcut is known by where its key is. */
export function keyIdsOf(event: KeyboardEvent): string[] {
  const { key = "", code } = event;
  const byPlace =
    (event.ctrlKey || event.metaKey || event.altKey) && /^[^ -~]$/.test(key) && !event.getModifierState("AltGraph");
  const keys = byPlace && code.startsWith("Key") ? [key, code[3]] : [key];
  return keys.map((one) => keyId(event, one));
}
