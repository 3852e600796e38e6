export type Attributes = Record<string, string>;

/** An element that a feature adds. It holds text and other such elements: the author's code goes only into lines. */
export interface Element {
  name: string;
  attributes: Attributes;
  children: (Element | string)[];
}

export function element(name: string, attributes: Attributes, ...children: (Element | string)[]): Element {
  return { name, attributes, children };
}

/** An element around others, with its own first and last children. */
export interface Wrapper {
  name: string;
  attributes: Attributes;
  before: (Element | string)[];
  after: (Element | string)[];
  /** Of a fold: the fold that it lies in. */
  outer?: Wrapper;
}

export function wrapper(name: string, attributes: Attributes): Wrapper {
  return { name, attributes, before: [], after: [] };
}
