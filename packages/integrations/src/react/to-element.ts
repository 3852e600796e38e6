import type { Element } from "hast";
import { toHtml } from "hast-util-to-html";
import { createElement, type ReactElement } from "react";

/** One React element for a whole tree. */
export function toElement(tree: Element): ReactElement {
  const props = rootProps(tree);
  return createElement(tree.tagName, {
    ...props,
    // Updating the classes in place would wipe those of the client; a new element gets them again.
    key: props.className,
    // As one string, the tokens cost React nothing, and the client may add its button before hydration.
    dangerouslySetInnerHTML: { __html: toHtml(tree.children, { characterReferences: { useNamedReferences: true } }) },
    suppressHydrationWarning: true,
  });
}

/** The attributes of the outer element, as React names them. */
function rootProps({ properties }: Element): Record<string, string | number> {
  const props: Record<string, string | number> = {};
  for (const [name, value] of Object.entries(properties)) {
    const hyphenated = /^(?:data|aria)[A-Z]/.test(name) && name.replace(/[A-Z]/g, "-$&").toLowerCase();
    props[hyphenated || name] = Array.isArray(value) ? value.join(" ") : (value as string | number);
  }
  return props;
}
