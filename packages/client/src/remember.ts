/** Stores a value, if one is given, and returns what is stored. Storage can be forbidden; then nothing is remembered. */
export function remembered(key: string, value?: string): string | null | undefined {
  try {
    if (value) localStorage.setItem(key, value);
    return localStorage.getItem(key);
  } catch {
    return undefined;
  }
}
