/** The pages of docs/, by file name, in the order of the site's menu. */
export const CONTENTS: Record<string, Record<string, string>> = {
  Start: {
    index: "Overview",
    "getting-started": "Getting started",
    frameworks: "Frameworks",
    recipes: "More hosts",
    "run-time": "Rendering at run time",
    migrating: "Moving to Fenceline",
    playground: "Playground",
  },
  Write: {
    fences: "Fence syntax",
    marking: "Marking code",
    frames: "Frames, links and tabs",
    terminals: "Terminals",
    diffs: "Diffs",
    invisibles: "Invisibles",
  },
  Plugins: {
    twoslash: "Type hovers",
    include: "Included files",
    "package-managers": "Package-manager tabs",
    links: "Links in code",
    plugins: "Writing a plugin",
  },
  Extend: {
    themes: "Themes",
    "editor-themes": "Themes from your editor",
    languages: "Languages",
    client: "In the browser",
    bridges: "Bridges",
  },
  Edit: { editor: "Editor", "editor-extensions": "Commands and markers", "editor-element": "The editor element" },
  "Look up": {
    api: "Options and functions",
    cli: "Command line",
    performance: "Performance",
    security: "Security and limits",
    architecture: "Architecture",
  },
};

export const TITLES = new Map(Object.values(CONTENTS).flatMap(Object.entries<string>));
export const PAGE_NAMES: string[] = [...TITLES.keys()];
