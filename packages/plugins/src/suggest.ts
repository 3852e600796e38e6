import { closestMatch } from "leven";

/** A sentence that offers the nearest known name, or nothing if none is near. */
export function suggest(name: string, known: readonly string[]): string {
  const nearest = closestMatch(name, known, { maxDistance: Math.floor(name.length * 0.6) });
  return nearest ? ` Did you mean "${nearest}"?` : "";
}
