export type Attributes = Record<string, string>;

/** An element that a feature adds. It holds text or nothing: code goes only into lines. */
export interface Element {
  name: string;
  attributes: Attributes;
  text?: string;
  child?: Element;
}

export function element(name: string, attributes: Attributes, text?: string): Element {
  return { name, attributes, text };
}

/** An element around others, with its own first and last children. */
export interface Wrapper {
  element: Element;
  before?: Element;
  after?: Element;
}
