import type { Undo } from "@fenceline/client";
import { checkOneOf, checkType } from "../check.ts";
import { sessionOf } from "../session.ts";
import type { Command, Editor, KeyBindings } from "../types.ts";
import { keyId, parseKey } from "./key-names.ts";
import { addLayer, boundTo } from "./layers.ts";

/** Gives commands names, in place of any that had them. Returns a function that puts back what was there. */
export function addCommands(editor: Editor, commands: Record<string, Command>): Undo {
  const named = sessionOf(editor).commands;
  checkType("Commands", commands, "object");
  const entries = Object.entries(commands);
  for (const [name, command] of entries) checkType(`Command "${name}"`, command, "function");
  const before = new Map(named);
  for (const [name, command] of entries) named.set(name, command);
  return () => {
    for (const [name, command] of entries) {
      const earlier = before.get(name);
      if (named.get(name) !== command) continue;
      if (earlier) named.set(name, earlier);
      else named.delete(name);
    }
  };
}

/**
 * Adds a layer of bindings. A higher priority is asked first, and among equals the newest. The
 * default is 0; the built-in keys have -100. Returns a function that removes the layer.
 */
export function addKeyBindings(editor: Editor, bindings: KeyBindings, options: { priority?: number } = {}): Undo {
  return addLayer(sessionOf(editor), bindings, options.priority ?? 0);
}

/** Runs a command by name. Returns false if it found nothing to do. */
export function runCommand(editor: Editor, name: string): boolean {
  const { commands } = sessionOf(editor);
  checkOneOf("The command", name, [...commands.keys()]);
  return commands.get(name)?.(editor) !== false;
}

/** What a key would run first, with the caret where it is: a name or a function, as it was bound. */
export function commandForKey(editor: Editor, key: string): string | Command | undefined {
  return boundTo(sessionOf(editor), keyId(parseKey(key)))[0];
}

/** Every named command, in alphabetical order, with the keys that would run it first. */
export function listCommands(editor: Editor): { name: string; keys: string[] }[] {
  const { commands, layers } = sessionOf(editor);
  const keys = new Map(layers.flatMap(({ bindings }) => [...bindings].map(([id, [key]]) => [id, key] as const)));
  return [...commands.keys()]
    .sort()
    .map((name) => ({ name, keys: [...keys.values()].filter((key) => commandForKey(editor, key) === name) }));
}
