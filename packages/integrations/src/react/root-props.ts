import type { Element } from "hast";

/** The attributes of a block's outer element, as React names them. */
export function rootProps({ properties }: Element): Record<string, string | number> {
  const props: Record<string, string | number> = {};
  for (const [name, value] of Object.entries(properties)) {
    const hyphenated = /^(?:data|aria)[A-Z]/.test(name) && name.replace(/[A-Z]/g, "-$&").toLowerCase();
    props[hyphenated || name] = Array.isArray(value) ? value.join(" ") : (value as string | number);
  }
  return props;
}
