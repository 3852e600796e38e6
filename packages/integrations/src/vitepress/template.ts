// Vue compiles a page's HTML as a template. What is static there becomes one string, which VitePress then leaves out
// of the script for a first visit, `*.lean.js`. Markdown's output stays plain HTML, for other plugins and for search.
import { randomUUID } from "node:crypto";

// The kinds of node in Vue's template tree.
const ELEMENT = 1;
const TEXT = 2;
const EXPRESSION = 4;
const ATTRIBUTE = 6;
const DIRECTIVE = 7;
/** Vue's highest grade of constant: one that may be written into a string. */
const CAN_STRINGIFY = 3;

/** The part of such a node that we use. */
interface TemplateNode {
  type: number;
  tag?: string;
  /** 0 for a plain element, not a component or a slot. */
  tagType?: number;
  props?: { type: number; name: string; value?: { content: string } }[];
  children?: TemplateNode[];
  loc: { source: string };
}

/** Vue makes no string of markup that has a `role`, so the attribute goes through the compiler under this name. */
const ROLE = `data-role-${randomUUID()}`;
const OURS = /(?:^| )(?:fenceline|fl-frame|fl-tabs)(?: |$)/;

const isStatic = ({ type, tagType, props = [], children = [] }: TemplateNode): boolean =>
  type === TEXT ||
  (type === ELEMENT && tagType === 0 && props.every((prop) => prop.type === ATTRIBUTE) && children.every(isStatic));

/** Has Vue take what is in an element as `v-html`, so that it compiles no token. */
function takeAsString(node: TemplateNode): void {
  const { tag, loc, children = [] } = node;
  if (children.length === 0 || !children.every(isStatic)) return;
  const start = /^<(?:"[^"]*"|[^">])*>/.exec(loc.source)?.[0].length;
  if (!start || !loc.source.endsWith(`</${tag}>`)) return;
  const content = JSON.stringify(loc.source.slice(start, -`</${tag}>`.length));
  const exp = { type: EXPRESSION, content, isStatic: false, constType: CAN_STRINGIFY, loc };
  const directive = { type: DIRECTIVE, name: "html", exp, modifiers: [], loc };
  node.props?.push(directive);
  node.children = [];
}

function prepare(node: TemplateNode): void {
  for (const prop of node.props ?? []) if (prop.type === ATTRIBUTE && prop.name === "role") prop.name = ROLE;
  if (node.tag === "code") takeAsString(node);
  node.children?.forEach(prepare);
}

/** One of the compiler's `nodeTransforms`. */
export function prepareBlocks(node: TemplateNode): void {
  if (node.type !== ELEMENT) return;
  if (node.props?.some(({ name, value }) => name === "class" && OURS.test(value?.content ?? ""))) prepare(node);
}

/** A Vite plugin that gives the attribute its name back in what Vue has compiled. */
export const rolePlugin: object = {
  name: "fenceline:roles",
  enforce: "post",
  transform: (code: string) => (code.includes(ROLE) ? { code: code.replaceAll(ROLE, "role"), map: null } : undefined),
};
