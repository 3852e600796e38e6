import { ExpressiveCodeEngine } from "@expressive-code/core";
import { pluginFrames } from "@expressive-code/plugin-frames";
import { pluginTextMarkers } from "@expressive-code/plugin-text-markers";
import { classesOf, elementsOf, textOf } from "@fenceline/testing";
import type { Element } from "hast";
import { type Meaning, type Peer, splitInfo, withClass } from "./meaning.ts";

const MARKERS = ["del", "ins", "mark"];

/** Its default plugins, less the one for colours. */
export function expressiveCode(): Peer {
  const engine = new ExpressiveCodeEngine({
    plugins: [pluginTextMarkers(), pluginFrames()],
    minSyntaxHighlightingColorContrast: 0,
  });
  return {
    preset: "expressive-code",
    async read({ info, code }) {
      const [language, meta] = splitInfo(info);
      const tree = (await engine.render({ code, language, meta })).renderedGroupAst as Element;
      const button = elementsOf(tree).find(({ tagName }) => tagName === "button");
      const lines = withClass(tree, "ec-line").map(readLine);
      return {
        title: withClass(tree, "title").map(textOf).join(""),
        lines,
        copied: String(button?.properties.dataCode ?? "").replaceAll("\x7f", "\n"),
      };
    },
  };
}

function readLine(line: Element): Meaning["lines"][number] {
  const marks: string[] = [];
  for (const mark of elementsOf(line).filter(({ tagName }) => MARKERS.includes(tagName))) {
    // A mark is cut into several elements where another annotation meets it.
    if (classesOf(mark).includes("open-start")) marks[marks.length - 1] += textOf(mark);
    else marks.push(`${mark.tagName}:${textOf(mark)}`);
  }
  const states = MARKERS.filter((marker) => classesOf(line).includes(marker));
  return { text: textOf(line).replace(/\n$/, ""), states, marks };
}
