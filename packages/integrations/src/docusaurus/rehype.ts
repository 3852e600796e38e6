import type { Element, Parents, Root, RootContent } from "hast";
import { type HostFile, jsxElement, type RenderTree } from "../host/hast.ts";
import { distFile } from "../host/package-files.ts";
import { pack } from "../packing/pack.ts";
import { codeIn } from "../rehype/code-element.ts";

const COMPONENT = "FencelineHtml";

function importOfComponent(): RootContent {
  const declaration = {
    type: "ImportDeclaration",
    specifiers: [{ type: "ImportDefaultSpecifier", local: { type: "Identifier", name: COMPONENT } }],
    source: { type: "Literal", value: distFile("hosts/docusaurus/html.js") },
  };
  const estree = { type: "Program", sourceType: "module", body: [declaration] };
  return { type: "mdxjsEsm", value: "", data: { estree } } as unknown as RootContent;
}

/** The blocks that say `live`, which the theme makes into playgrounds. */
function liveBlocks({ children }: Parents): Element[] {
  return children.flatMap((node) => {
    if (node.type !== "element" || node.tagName !== "pre") return "children" in node ? liveBlocks(node) : [];
    const meta = String(codeIn(node)?.properties.metastring);
    return meta.split(" ").includes("live") ? [node] : [];
  });
}

export function createRehypePlugin(render: RenderTree, hasLiveEditor: boolean, included: Map<string, string[]>) {
  return () => (tree: Root, file: HostFile) => {
    const live = hasLiveEditor ? liveBlocks(tree) : [];
    // An empty `<pre>` is passed over.
    const contents = live.map((pre) => pre.children.splice(0));
    let isUsed = false;
    const files = render(tree, file, (html, inline) => {
      isUsed = true;
      const packed = pack(html);
      return jsxElement(COMPONENT, inline ? { packed, inline: null } : { packed }, inline);
    });
    for (const [index, pre] of live.entries()) pre.children = contents[index];
    if (isUsed) tree.children.push(importOfComponent());
    if (file.path) included.set(file.path, files);
  };
}
