import type { Warning } from "@fenceline/core";
import { type AdapterOptions, assertOption, createAdapter } from "@fenceline/core/adapter";
import { createReport, withPlace } from "../host/report.ts";
import { ATTRIBUTES, infoOf } from "./attributes.ts";
import { rawTag, type Tag, tag, tagOf } from "./tags.ts";

/** Options of the Markdoc nodes. */
export interface MarkdocOptions extends AdapterOptions {
  /** `"raw"` hands each block to React as one string. Markdoc's HTML renderer needs the default, `"tree"`. */
  output?: "tree" | "raw";
}

/** The part of a Markdoc node that we use. */
interface Node {
  attributes: Record<string, unknown>;
  children: unknown[];
  location?: { file?: string; start: { line: number } };
  transformChildren(config: never): unknown;
}

interface Schema {
  attributes: Record<string, object>;
  transform(node: Node, config: object): Tag | Promise<Tag>;
}

const HAS_TAGS = "A fence holds Markdoc tags, which would be lost, so it is left as Markdoc has it.";

/** Markdoc's nodes for code: `Markdoc.transform(ast, { nodes: { ...fenceline(options) } })`. */
export default function markdocFenceline(options?: MarkdocOptions): { fence: Schema; code?: Schema } {
  const { output = "tree", ...rest } = options ?? {};
  assertOption("output", output, {
    expected: '"tree" or "raw"',
    accepts: (value) => value === "tree" || value === "raw",
  });
  const { readBlock, readInline, renderer, inline } = createAdapter(rest);
  const report = createReport(rest, (message) => console.warn(`fenceline: ${message}`));

  function at({ location }: Node, render: (onWarning: (warning: Warning) => void) => Tag): Tag {
    const place = location ? `${location.file ? `${location.file}:` : "line "}${location.start.line + 1}` : "";
    try {
      return render((warning) => report(place, warning));
    } catch (error) {
      if (error instanceof Error) error.message = withPlace(place, error.message);
      throw error;
    }
  }

  const renderFence = (node: Node, children: unknown[]): Tag =>
    at(node, (onWarning) => {
      const { language } = node.attributes;
      const pieces = children.flat(Number.POSITIVE_INFINITY).filter((piece) => piece != null);
      const isText = pieces.every((piece) => typeof piece !== "object");
      if (!isText) onWarning({ code: "foreign-markup", message: HAS_TAGS });
      const { info, given } = infoOf(node.attributes);
      const read = isText && readBlock(info, pieces.join(""), onWarning, node.location?.file);
      if (!read) return tag("pre", language ? { "data-language": language } : {}, children);
      const block = { ...read, ...given };
      // A node does not see its neighbours, so tabs are left to the client, which makes none for blocks with controls.
      if (block.group ?? renderer.defaults.group) block.controls = false;
      return output === "raw" ? rawTag(renderer.renderCodeBlock(block)) : tagOf(renderer.renderCodeBlockTree(block));
    });

  const fence: Schema = {
    attributes: ATTRIBUTES,
    transform(node, config) {
      // As in Markdoc's own fence, variables and conditions in the code apply, unless it says `process=false`.
      const children = node.children.length > 0 ? node.transformChildren(config as never) : [node.attributes.content];
      if (children instanceof Promise) return children.then((resolved) => renderFence(node, resolved));
      return renderFence(node, children as unknown[]);
    },
  };
  const code: Schema = {
    attributes: { content: ATTRIBUTES.content },
    transform: (node) =>
      at(node, (onWarning) => {
        const read = readInline(String(node.attributes.content));
        return typeof read === "string"
          ? tag("code", {}, [read])
          : tagOf(renderer.renderInlineCodeTree({ ...read, onWarning }));
      }),
  };
  return inline ? { fence, code } : { fence };
}
