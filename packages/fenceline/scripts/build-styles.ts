import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { deriveAllCss } from "@fenceline/styles/all-themes";
import { indexSelectors } from "@fenceline/styles/index-selectors";
import { rankRules } from "@fenceline/styles/rank";
import { familiarThemes } from "@fenceline/themes/familiar";
import { finerRules } from "@fenceline/themes/finer-rules";
import { build, type Plugin, transform } from "esbuild";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** See lowered-light-dark.css. */
const LOWERED_SWITCHES: Record<string, string> = {
  light: "--_if-light:initial;--_if-dark:var(--_nothing,);",
  dark: "--_if-light:var(--_nothing,);--_if-dark:initial;",
};

export function withLoweredSwitches(css: string): string {
  return css.replace(/--fl-scheme: ?(light|dark)/g, (declaration, side) => LOWERED_SWITCHES[side] + declaration);
}

/** Tells RTLCSS that these rules already suit both directions, and PurgeCSS that it cannot know which are used. */
function leftAlone(css: string): string {
  return `/*!rtl:begin:ignore*//*! purgecss start ignore */${css.trim()}/*! purgecss end ignore *//*!rtl:end:ignore*/\n`;
}

const OUTPUT = {
  minify: true,
  target: ["chrome123", "firefox121", "safari17.5"],
  // Some minifiers, such as clean-css, garble nested rules.
  supported: { nesting: false },
};

const ranking: Plugin = {
  name: "rank-rules",
  setup({ onLoad }) {
    onLoad({ filter: /\.css$/ }, (file) => {
      const generated = file.path.endsWith("tokens.css") ? finerRules() : "";
      return { contents: rankRules(readFileSync(file.path, "utf8") + generated), loader: "css" };
    });
  },
};

/** Writes the stylesheet, the themes and the styles of the CLI's page. */
export async function buildStyles(dist: string): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: { style: path("../../styles/src/style.css"), "cli-page": path("../../cli/src/page.css") },
    outdir: dist,
    bundle: true,
    ...OUTPUT,
    plugins: [ranking],
    write: false,
  });
  for (const { path: file, text } of outputFiles) {
    const css = withLoweredSwitches(indexSelectors(text));
    writeFileSync(file, file.endsWith("style.css") ? leftAlone(css) : css);
  }
  cpSync(path("../../styles/src/themes"), `${dist}themes`, { recursive: true });
  mkdirSync(`${dist}themes/classes`);
  // Left nested: flat, it would be twice as large.
  writeFileSync(`${dist}themes/all.css`, deriveAllCss());
  for (const [file, css] of familiarThemes()) {
    const flat = file.startsWith("classes/") ? (await transform(css, { ...OUTPUT, loader: "css" })).code : css;
    writeFileSync(`${dist}themes/${file}`, flat);
  }
}
