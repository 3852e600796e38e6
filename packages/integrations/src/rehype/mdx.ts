// In MDX a block is its root element, with all the rest as one string. As a tree, each token would be compiled to a
// call, and `pre` and `code` would go to the theme's components.
import type { ElementContent, Root, RootContent } from "hast";
import type { Embedder } from "./embed.ts";
import { type Processor, settingOf } from "./processor.ts";
import { splitRoot } from "./split-root.ts";

/** For each JSX runtime that takes HTML as a plain string, the name of that prop. */
const STRING_PROPS: Record<string, string> = { vue: "innerHTML", "solid-js": "innerHTML", astro: "set:html" };
const LIKE_REACT = /^(?:react|preact|hono|@emotion|theme-ui)\b/;
const REACT_NAMES: Record<string, string> = {
  class: "className",
  tabindex: "tabIndex",
  contenteditable: "contentEditable",
  spellcheck: "spellCheck",
  itemprop: "itemProp",
};

const attribute = (name: string, value: unknown): object => ({ type: "mdxJsxAttribute", name, value });
const identifier = (name: string): object => ({ type: "Identifier", name });
const program = (statement: object): object => ({
  estree: { type: "Program", sourceType: "module", body: [statement] },
});
const expression = (value: object): object => ({
  type: "mdxJsxAttributeValueExpression",
  value: "",
  data: program({ type: "ExpressionStatement", expression: value }),
});
const objectOf = (entries: [key: string, value: string][]): object => ({
  type: "ObjectExpression",
  properties: entries.map(([key, value]) => ({
    type: "Property",
    kind: "init",
    key: { type: "Literal", value: key },
    value: { type: "Literal", value },
  })),
});

function jsxElement(name: string, attributes: object[]): ElementContent {
  // As for JSX that an author wrote, `components` has no say.
  const data = { _mdxExplicitJsx: true };
  return { type: "mdxJsxFlowElement", name, attributes, children: [], data } as unknown as ElementContent;
}

/** Nothing, if we do not know how the JSX runtime takes HTML. */
export function mdxEmbedder(processor: Processor): Embedder | undefined {
  const runtime = String(settingOf(processor, "jsxImportSource") ?? "react");
  if (LIKE_REACT.test(runtime)) return (tree) => embedForReact(tree, !/^(?:preact|hono)/.test(runtime));
  const prop = STRING_PROPS[runtime.split("/")[0]];
  if (!prop) return undefined;
  return () => (html) => {
    const { name, attributes, inside } = splitRoot(html);
    return jsxElement(name, [...attributes.map((pair) => attribute(...pair)), attribute(prop, inside)]);
  };
}

/**
 * React writes the HTML anew whenever it gets another `{ __html }` object, which would close the reader's folds and
 * tabs. So the objects are constants of the module, which `finish` adds.
 */
function embedForReact(tree: Root, hydratesStrictly: boolean): ReturnType<Embedder> {
  // A second run of the plugin finds one more child, and so takes other names.
  const prefix = `_fenceline${tree.children.filter(({ type }) => (type as string) === "mdxjsEsm").length}_`;
  const declarations: object[] = [];
  const embed = (html: string): ElementContent => {
    const { name, attributes, inside } = splitRoot(html);
    const constant = prefix + declarations.length;
    declarations.push({ type: "VariableDeclarator", id: identifier(constant), init: objectOf([["__html", inside]]) });
    const props = attributes.map(([name, value]) =>
      name === "style" ? attribute(name, expression(objectOf(styleEntries(value)))) : reactAttribute(name, value),
    );
    props.push(attribute("dangerouslySetInnerHTML", expression(identifier(constant))));
    // The client may have been at the block before React hydrates it.
    if (hydratesStrictly) props.push(attribute("suppressHydrationWarning", null));
    return jsxElement(name, props);
  };
  const finish = (): void => {
    if (declarations.length === 0) return;
    const data = program({ type: "VariableDeclaration", kind: "const", declarations });
    tree.children.unshift({ type: "mdxjsEsm", value: "", data } as unknown as RootContent);
  };
  return Object.assign(embed, { finish });
}

const reactAttribute = (name: string, value: string): object =>
  attribute(Object.hasOwn(REACT_NAMES, name) ? REACT_NAMES[name] : name, name === "hidden" ? null : value);

/** React takes `style` only as an object. */
function styleEntries(style: string): [string, string][] {
  return Array.from(style.matchAll(/([\w-]+)\s*:((?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])+)/g), ([, name, value]) => [
    name.startsWith("--") ? name : name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()),
    value.trim(),
  ]);
}
