// Popular resets and styles for prose, from their packages.
import { readFileSync } from "node:fs";
import typography from "@tailwindcss/typography";
import postcss from "postcss";
import tailwind from "tailwindcss";

const read = (...paths) =>
  paths
    .map((path) => readFileSync(new URL(`../node_modules/${path}`, import.meta.url), "utf8"))
    .join("\n")
    // The content policy of the test pages refuses `data:` images.
    .replace(/url\((["'])data:.*?\1\)/g, "none");

async function tailwindFor(classes) {
  const config = { content: [{ raw: classes }], plugins: [typography] };
  return (await postcss([tailwind(config)]).process("@tailwind base; @tailwind components;", { from: undefined })).css;
}

const vitepress = (name) => `vitepress/dist/client/theme-default/styles/${name}.css`;
const starlight = (name) => `@astrojs/starlight/dist/style/${name}.css`;

/** Each one's name, the classes of its wrapper, and its text. */
export const PROSE_STYLES = [
  ["Tailwind and Typography", "prose prose-lg", await tailwindFor("prose prose-lg")],
  ["inverted Typography", "prose prose-invert", await tailwindFor("prose prose-invert")],
  ["github-markdown.css", "markdown-body", read("github-markdown-css/github-markdown.css")],
  ["github-markdown-dark.css", "markdown-body", read("github-markdown-css/github-markdown-dark.css")],
  ["Pico", "container", read("@picocss/pico/css/pico.css")],
  ["Bootstrap", "container", read("bootstrap/dist/css/bootstrap.css")],
  ["Infima", "markdown", read("infima/dist/css/default/default.css")],
  ["VitePress", "vp-doc", read(...["vars", "base", "components/vp-doc"].map(vitepress))],
  ["Starlight", "sl-markdown-content", read(...["layers", "props", "reset", "markdown"].map(starlight))],
];
