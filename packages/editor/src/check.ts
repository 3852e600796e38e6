/** Throws unless `ok`. `expected` completes "must be …". */
export function check(ok: unknown, name: string, expected: string, value: unknown): asserts ok {
  if (ok) return;
  const shown = typeof value === "string" || value?.constructor === Object ? JSON.stringify(value) : String(value);
  throw new TypeError(`${name} must be ${expected}, but got ${shown.slice(0, 60)}.`);
}

export function checkType(name: string, value: unknown, type: string): void {
  check(value !== null && typeof value === type, name, `${type === "object" ? "an" : "a"} ${type}`, value);
}

export function checkOneOf(name: string, value: unknown, allowed: string[]): void {
  check(allowed.includes(value as string), name, `one of ${allowed.join(", ")}`, value);
}

export function isWhole(value: unknown, min = 0, max = Infinity): boolean {
  return Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}
