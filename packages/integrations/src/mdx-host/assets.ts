import { dirname, relative } from "node:path";
import type { Root, RootContent } from "hast";
import { distFile } from "../host/package-files.ts";
import { type Processor, settingOf } from "../rehype/processor.ts";

const CLIENT = "FencelineClient";

/** Makes a page import the stylesheets, and render the component that starts the client. */
export function addAssets(tree: Root, path: string, stylesheet: string, processor: Processor): void {
  // MDX that is evaluated at run time has no bundler to follow an import.
  if (settingOf(processor, "outputFormat") === "function-body") return;
  const importOf = (file: string, specifiers: object[] = []): object => ({
    type: "ImportDeclaration",
    specifiers,
    // Turbopack takes no absolute path, and content may lie where the package's name is not found.
    source: { type: "Literal", value: `./${relative(dirname(path), distFile(file)).replaceAll("\\", "/")}` },
  });
  const client = { type: "ImportDefaultSpecifier", local: { type: "Identifier", name: CLIENT } };
  const body = [importOf("style.css"), importOf(stylesheet), importOf("hosts/mdx-host/client.js", [client])];
  const imports = { type: "mdxjsEsm", value: "", data: { estree: { type: "Program", sourceType: "module", body } } };
  const element = { type: "mdxJsxFlowElement", name: CLIENT, attributes: [], children: [] };
  tree.children.push(...([imports, element] as unknown as RootContent[]));
}
