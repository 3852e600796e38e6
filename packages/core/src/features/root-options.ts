import type { Feature } from "../block/block.ts";

const WRITTEN_ANYWAY = /^(?:class|tabindex|translate)$/i;

/** Options that only become a class or an attribute of the `<pre>`. */
export function rootOptions(): Feature {
  return {
    name: "root-options",
    askedBy: ["class", "attributes", "id", "rtl", "props"],
    finish({ options, classes, attributes }) {
      const extra = options.class?.trim();
      if (extra) for (const name of extra.split(/\s+/)) if (!classes.includes(name)) classes.push(name);
      if (options.attributes) {
        for (const [name, value] of Object.entries(options.attributes))
          if (!WRITTEN_ANYWAY.test(name)) attributes[name] = value;
      }
      if (options.id) attributes.id = options.id;
      if (options.rtl) attributes.dir = "rtl";
      if (!options.props) return;
      try {
        attributes["data-props"] = JSON.stringify(options.props);
      } catch (cause) {
        throw new TypeError(`Option "props" must be JSON, but: ${(cause as Error).message}`, { cause });
      }
    },
  };
}
