/** A language that Prism lacks. Its definition is `define` in `components/<id>.ts`. */
export interface OwnLanguage {
  id: string;
  /** Components that must run first. */
  requires: string[];
  aliases: string[];
}

/** What a component's `<script>` and `<style>` can hold. */
const IN_COMPONENTS = ["markup", "typescript", "json", "scss", "sass", "less", "stylus"];

export const OWN_LANGUAGES: OwnLanguage[] = [
  { id: "vue", requires: [...IN_COMPONENTS, "yaml"], aliases: ["vue-html"] },
  { id: "svelte", requires: IN_COMPONENTS, aliases: [] },
  { id: "astro", requires: IN_COMPONENTS, aliases: [] },
  { id: "mdx", requires: ["markdown", "javascript", "yaml"], aliases: [] },
  { id: "prisma", requires: [], aliases: [] },
  { id: "go-template", requires: [], aliases: ["gotmpl", "gotemplate", "go-text-template"] },
  { id: "go-html-template", requires: ["markup-templating", "go-template"], aliases: ["gohtml"] },
  { id: "eex", requires: ["markup-templating", "elixir"], aliases: ["html+eex", "html-eex", "leex"] },
  { id: "heex", requires: ["markup-templating", "elixir"], aliases: ["html+heex"] },
  { id: "blade", requires: ["php"], aliases: [] },
  { id: "markdoc", requires: ["markdown"], aliases: ["mdoc"] },
  { id: "tree", requires: [], aliases: [] },
  { id: "requirements", requires: [], aliases: ["pip-requirements"] },
  { id: "just", requires: [], aliases: ["justfile"] },
  { id: "nushell", requires: [], aliases: ["nu"] },
];
