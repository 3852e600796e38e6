import { SaxesParser } from "saxes";
import { labelAttribute } from "../attribute-labels.ts";
import type { Label, Oracle } from "../oracle.ts";

/** A fence may show several elements, or text, and a document may define entities that the parser does not read. */
const HARMLESS =
  /only one root|outside of root|must contain a root|undefined entity|XML declaration must be at the start/;

export default {
  parser: "saxes",
  files: { xml: /\.(?:xml|xsd|xslt?|svg|csproj|plist|xaml)$/ },
  label(text) {
    const parser = new SaxesParser();
    const labels: Label[] = [];
    let isSound = true;
    // The parser tells only where each part ends. It begins at the first of some signs after the part before.
    let previous = 0;
    const add = (opener: string, role: Label["role"], end = parser.position): void => {
      labels.push({ start: text.indexOf(opener, previous), end, role });
      previous = end;
    };
    parser.on("error", ({ message }) => {
      if (!HARMLESS.test(message)) isSound = false;
    });
    // A comment is reported before its last sign is read.
    parser.on("comment", () => add("<!--", "comment", parser.position + 1));
    parser.on("cdata", () => add("<![CDATA[", "name"));
    parser.on("doctype", () => add("<!", "either"));
    parser.on("xmldecl", () => add("<?", "either"));
    parser.on("processinginstruction", () => add("<?", "either"));
    parser.on("opentagstart", ({ name }) => add("<", "keyword", text.indexOf("<", previous) + 1 + name.length));
    parser.on("attribute", ({ name }) => {
      const start = text.indexOf(name, previous);
      labels.push(...labelAttribute(text, start, start + name.length, parser.position));
      previous = parser.position;
    });
    parser.on("closetag", ({ isSelfClosing }) => isSelfClosing || add("</", "keyword"));
    parser.write(text).close();
    return isSound ? labels : undefined;
  },
} satisfies Oracle;
