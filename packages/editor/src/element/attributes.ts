import { DEFAULTS } from "../options.ts";
import { setAttribute } from "../view/set-attribute.ts";

/** The properties of the element that reflect attributes, with their defaults. */
const reflected = () => ({ ...DEFAULTS, name: "", placeholder: "", label: "", required: false, disabled: false });

export type Reflected = keyof ReturnType<typeof reflected>;

export function reflectedKeys(): Reflected[] {
  return Object.keys(reflected()) as Reflected[];
}

export function attributeOf(key: Reflected): string {
  return key === "readOnly" ? "readonly" : key.replace(/[A-Z]/g, "-$&").toLowerCase();
}

/** `"false"` turns a switch off. As in HTML, a number that makes no sense gives the default. */
export function readProperty(element: Element, key: Reflected): unknown {
  const usual = reflected()[key];
  const text = element.getAttribute(attributeOf(key));
  if (text === null) return usual;
  if (typeof usual !== "number") return typeof usual === "boolean" ? text !== "false" : text;
  return (key === "tabSize" ? /^(?:[1-9]|1[0-6])$/ : /^\d{1,9}$/).test(text) ? Number(text) : usual;
}

export function writeProperty(element: Element, key: Reflected, value: unknown): void {
  const usual = reflected()[key];
  // React sets a property to "" for an attribute written without a value.
  const written =
    typeof usual === "boolean" && value != null ? value === "" || (Boolean(value) && value !== "false") : value;
  setAttribute(element, attributeOf(key), written === false && usual ? "false" : written);
}
