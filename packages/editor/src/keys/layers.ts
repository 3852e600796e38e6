import type { Undo } from "@fenceline/client";
import { check, checkOneOf, checkType } from "../check.ts";
import type { Session } from "../session.ts";
import type { Command, KeyBindings } from "../types.ts";
import { keyId, parseKey } from "./key-names.ts";
import type { Layer } from "./layer.ts";

export const PRIORITY = { builtIn: -100, marker: 100, suggestions: 200 };

export function addLayer(session: Session, keys: KeyBindings, priority: number, when?: () => unknown): Undo {
  const layer: Layer = { priority, when, bindings: new Map() };
  checkType("Key bindings", keys, "object");
  check(Number.isFinite(priority), "A priority", "a number", priority);
  for (const [key, command] of Object.entries(keys)) {
    if (typeof command !== "function") checkOneOf(`The command for "${key}"`, command, [...session.commands.keys()]);
    layer.bindings.set(keyId(parseKey(key)), [key, command]);
  }
  // The sort is stable, so among equals the newest comes first.
  session.layers = [layer, ...session.layers].sort((a, b) => b.priority - a.priority);
  return () => {
    session.layers = session.layers.filter((other) => other !== layer);
  };
}

/** What a key is bound to just now, from the first to try to the last. */
export function boundTo(session: Session, id: string): (string | Command)[] {
  return session.layers.flatMap(({ bindings, when }) => {
    const command = bindings.get(id)?.[1];
    const exists = typeof command === "string" ? session.commands.has(command) : command;
    return command && exists && (!when || when()) ? [command] : [];
  });
}
