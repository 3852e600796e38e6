import type { Plugin } from "../block/plugin.ts";
import type { Preset } from "./preset.ts";

/** After the directives have been read, `[!!code …]` is shown as the directive that it escapes. */
const escapedDirectives: Plugin = {
  name: "vitepress-escapes",
  prepare({ lines }) {
    for (const line of lines) line.text = line.text.replaceAll("[!!code", "[!code");
  },
};

export function vitepress(): Preset {
  return {
    plugins: [escapedDirectives],
    translate({ options }) {
      // `js-vue` is JavaScript in which Vue fills in `{{ x }}`.
      if (!options.language?.endsWith("-vue")) return;
      options.language = options.language.slice(0, -"-vue".length);
      options.meta = { ...options.meta, vue: true };
    },
  };
}
