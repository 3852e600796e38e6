import { isPlain, type Registry } from "../languages/registry.ts";
import { type Check, LINE_SET, OBJECT, OPTION_CHECKS, problemWith, STRING } from "../options/checks.ts";
import { parseRange, partsOf } from "../options/line-set.ts";
import type { BlockDefaults } from "../options/types.ts";
import type { Warn } from "../warnings.ts";
import { isFenceOption, isSharedKey, slipFor } from "./keys.ts";

type ListName = "marks" | "annotations" | "labels" | "lineClasses";

/** Collects options from a fence. Each value is checked, and a bad one is a warning, never an error. */
export class FenceOptions {
  readonly options: BlockDefaults = {};
  /** The part of the info string that is being read. */
  source = "";
  /** The title, unless the fence states one outright. */
  impliedTitle: string | undefined = undefined;
  private readonly warn: Warn;
  private readonly registry: Registry;

  constructor(warn: Warn, registry: Registry) {
    this.warn = warn;
    this.registry = registry;
  }

  readonly knows = (language: string): boolean => {
    const name = language.toLowerCase();
    return isPlain(name) || Boolean(this.registry.find(name));
  };

  complain(problem: string, code = "bad-fence"): void {
    this.warn(code, `In the fence, at \`${this.source.slice(0, 80)}\`: ${problem}`);
  }

  /** Sets an option from its text, read as the type that the option takes. No text means `true`. */
  set(key: string, text: string | undefined): void {
    const check = OPTION_CHECKS.get(key);
    const record = this.options as Record<string, unknown>;
    if (!check || !isFenceOption(key)) {
      this.setMeta(key, text);
      const meant = check ? undefined : slipFor(key);
      if (meant) this.warn("misspelt-key", `In the fence, "${key}" is not an option. Did you mean "${meant}"?`);
    } else if (check === LINE_SET && text !== undefined) this.addLines(key, text);
    else {
      const readings = readingsOf(key, text, check);
      const value = readings.find((reading) => reading != null && !problemWith(key, reading, check));
      const isShared = isSharedKey(key);
      if (isShared) this.setMeta(key, text);
      if (value === undefined)
        this.complain(
          problemWith(key, readings[0] ?? readings[1], check) as string,
          isShared ? "lost-options" : undefined,
        );
      else record[key] = check === OBJECT ? { ...(record[key] as object), ...(value as object) } : value;
    }
  }

  setMeta(key: string, text: string | undefined): void {
    // No prototype, so that `__proto__` is a key like any other.
    this.options.meta ??= Object.create(null) as Record<string, unknown>;
    this.options.meta[key] = typed(text);
  }

  suggestTitle(title: string | undefined): void {
    this.impliedTitle ||= title;
  }

  addClass(name: string): void {
    this.options.class = this.options.class ? `${this.options.class} ${name}` : name;
  }

  /** The well-formed parts of a line set; warns of the others. */
  validLines(text: string): string {
    const isValid = (part: string): boolean => {
      if (!parseRange(part)) this.complain(`"${part.trim().slice(0, 40)}" is not a line or a range such as 3-5.`);
      return Boolean(parseRange(part));
    };
    return partsOf(text)
      .filter(isValid)
      .map((part) => part.replace(/\s/g, "").replace(/\.+/, "-"))
      .join();
  }

  addLines(key: string, text: string): void {
    const record = this.options as Record<string, unknown>;
    const lines = this.validLines(text);
    if (lines) record[key] = record[key] ? `${record[key]},${lines}` : lines;
  }

  add<Name extends ListName>(name: Name, entry: NonNullable<BlockDefaults[Name]>[number]): void {
    const problem = problemWith(name, [entry], OPTION_CHECKS.get(name) as typeof OBJECT);
    if (problem) this.complain(problem);
    else {
      this.options[name] ??= [] as never;
      (this.options[name] as unknown[]).push(entry);
    }
  }
}

/** What a text may stand for, the likeliest first. */
function readingsOf(key: string, text: string | undefined, check: Check): unknown[] {
  if (check === STRING || key === "id") return [text ?? true];
  if (key === "buttons" && text !== undefined) return [text === "false" ? [] : (text.match(/[^\s,"'[\]]+/g) ?? [])];
  return [json(text), typed(text), text ?? true];
}

function typed(text: string | undefined): string | number | boolean {
  if (text === undefined || text === "true") return true;
  if (text === "false") return false;
  return /^-?\d+(?:\.\d+)?$/.test(text) ? Number(text) : text;
}

function json(text: string | undefined): object | undefined {
  try {
    return text && /^[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}
