import { isLineSet } from "./line-set.ts";
import type { BlockOptions, Limits } from "./types.ts";

export interface Check {
  /** Completes "must be …". */
  expected: string;
  accepts(value: unknown): boolean;
  /** If every value of one `typeof` passes. */
  type?: string;
  /** Checks of an object's fields, or of those of each object in an array. */
  fields?: Record<string, Check>;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isAttributeName(name: string): boolean {
  return /^[a-z][\w:.-]*$/i.test(name);
}

const typed = (type: string, expected: string): Check => ({
  expected,
  accepts: (value) => typeof value === type,
  type,
});

export const oneOf = (...values: unknown[]): Check => ({
  expected: `one of ${values.map((value) => JSON.stringify(value)).join(", ")}`,
  accepts: (value) => values.includes(value),
});

const whole = (min: number, max?: number): Check => ({
  expected: `a whole number from ${min}${max ? ` to ${max}` : ""}`,
  accepts: (value) => Number.isSafeInteger(value) && Number(value) >= min && Number(value) <= (max ?? Infinity),
});

/** Each item must have all the fields of one of the shapes. */
export const listOf = (shapes: string[], fields: Record<string, Check>): Check => ({
  expected: `an array of ${shapes.map((shape) => `{ ${shape} }`).join(" or ")}`,
  accepts: (value) =>
    Array.isArray(value) &&
    value.every(
      (item) => isObject(item) && shapes.some((shape) => shape.split(", ").every((key) => item[key] != null)),
    ),
  fields,
});

export const BOOLEAN = typed("boolean", "true or false");
export const STRING = typed("string", "a string");
export const FUNCTION = typed("function", "a function");
export const OBJECT: Check = { expected: "an object", accepts: isObject };
export const LINE_SET: Check = { expected: 'a line set such as "1,3-5" or [1, 3]', accepts: isLineSet };
const ATTRIBUTES: Check = {
  expected: "an object of attribute names and strings",
  accepts: (value) =>
    isObject(value) && Object.entries(value).every(([name, text]) => isAttributeName(name) && STRING.accepts(text)),
};
const BOOLEAN_OR_STRING: Check = {
  expected: "true, false or a string",
  accepts: (value) => BOOLEAN.accepts(value) || STRING.accepts(value),
};
const BUTTON = oneOf("copy", "wrap", "download");
const COUNT = whole(0);
const LIMIT: Check = { expected: "a positive number", accepts: (value) => typeof value === "number" && value > 0 };
const LIMITS: Record<keyof Limits, Check> = {
  sourceLength: LIMIT,
  lines: LIMIT,
  nesting: LIMIT,
  infoLength: LIMIT,
  marks: LIMIT,
};

const CHECKS: Record<keyof BlockOptions, Check> = {
  code: STRING,
  value: STRING,
  language: STRING,
  lineNumbers: BOOLEAN,
  lineNumberStart: whole(0, 999_999_999),
  wordWrap: BOOLEAN,
  preserveIndent: BOOLEAN,
  guideIndents: BOOLEAN,
  tabSize: whole(1, 16),
  rtl: BOOLEAN,
  showInvisibles: oneOf(true, false, "leading", "trailing"),
  rainbowBrackets: BOOLEAN,
  prompt: {
    expected: "true, false, a string or { user, host, global }",
    accepts: (value) => isObject(value) || BOOLEAN.accepts(value) || STRING.accepts(value),
    fields: { user: STRING, host: STRING, global: BOOLEAN },
  },
  outputLines: LINE_SET,
  outputLanguage: STRING,
  highlight: LINE_SET,
  ins: LINE_SET,
  del: LINE_SET,
  focus: LINE_SET,
  error: LINE_SET,
  warning: LINE_SET,
  hide: LINE_SET,
  collapse: LINE_SET,
  collapseLabel: STRING,
  maxLines: { expected: "a number of lines, or false", accepts: (value) => value === false || COUNT.accepts(value) },
  maxLinesLabel: STRING,
  changedWords: BOOLEAN,
  marks: listOf(["text", "pattern", "start, end"], {
    text: STRING,
    pattern: { expected: "a RegExp", accepts: (value) => isObject(value) && FUNCTION.accepts(value.exec) },
    start: whole(0),
    end: whole(0),
    type: oneOf("mark", "ins", "del"),
    class: STRING,
    description: STRING,
    href: STRING,
    lines: LINE_SET,
    occurrences: LINE_SET,
  }),
  annotations: listOf(["line, message"], { line: whole(1), type: oneOf("info", "warning", "error"), message: STRING }),
  labels: listOf(["line, text"], { line: whole(1), text: STRING }),
  lineClasses: listOf(["lines, class"], { lines: LINE_SET, class: STRING }),
  describe: FUNCTION,
  title: STRING,
  caption: STRING,
  frame: oneOf("auto", "code", "terminal", "none"),
  showLanguage: BOOLEAN_OR_STRING,
  id: { expected: "a string without spaces", accepts: (value) => typeof value === "string" && !/\s/.test(value) },
  class: STRING,
  attributes: ATTRIBUTES,
  group: STRING,
  controls: BOOLEAN,
  buttons: {
    expected: 'a list of "copy", "wrap" and "download"',
    accepts: (value) => Array.isArray(value) && value.every(BUTTON.accepts),
  },
  copyLabel: STRING,
  wrapLabel: STRING,
  downloadLabel: STRING,
  copyCommands: BOOLEAN_OR_STRING,
  unstyled: BOOLEAN,
  directives: BOOLEAN,
  addLineClass: FUNCTION,
  tokenizeCallback: FUNCTION,
  props: OBJECT,
  meta: OBJECT,
  documentPath: STRING,
  onDependency: FUNCTION,
  onWarning: FUNCTION,
  strict: BOOLEAN,
  limits: { ...OBJECT, fields: LIMITS },
};

/** A map, so that "constructor" is not an option. */
export const OPTION_CHECKS = new Map<string, Check>(Object.entries(CHECKS));

function show(value: unknown): string {
  if (typeof value !== "string" && typeof value !== "object")
    return FUNCTION.accepts(value) ? "a function" : String(value);
  try {
    return JSON.stringify(value).replace(/(?<=^.{60}).+/, "…");
  } catch {
    return "an object that is not JSON";
  }
}

/** What is wrong with a value, or nothing. `undefined` and `null` mean "not set" and always pass. */
export function problemWith(name: string, value: unknown, check: Check): string | undefined {
  if (value == null) return undefined;
  if (!check.accepts(value)) return `Option "${name}" must be ${check.expected}, but got ${show(value)}.`;
  if (!check.fields || typeof value !== "object") return undefined;
  for (const [index, item] of [value].flat().entries()) {
    for (const [key, field] of Object.entries(check.fields)) {
      const path = Array.isArray(value) ? `${name}[${index}].${key}` : `${name}.${key}`;
      const problem = problemWith(path, (item as Record<string, unknown>)[key], field);
      if (problem) return problem;
    }
  }
  return undefined;
}

/** Throws if the value is set and wrong. */
export function assertOption(name: string, value: unknown, check: Check): void {
  const problem = problemWith(name, value, check);
  if (problem) throw new TypeError(problem);
}

export function assertRequired(name: string, value: unknown, check: Check): void {
  if (value == null) throw new TypeError(`Option "${name}" must be ${check.expected}, but got ${value}.`);
  assertOption(name, value, check);
}
