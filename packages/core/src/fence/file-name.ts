/** Files whose extension says nothing, or the wrong thing. */
const FILE_NAMES = new Map(
  Object.entries({
    "cmakelists.txt": "cmake",
    "requirements.txt": "requirements",
    "go.mod": "go-module",
    "cargo.lock": "toml",
    "poetry.lock": "toml",
    "uv.lock": "toml",
    "composer.lock": "json",
    "nginx.conf": "nginx",
    gnumakefile: "makefile",
    pipfile: "toml",
    podfile: "ruby",
    vagrantfile: "ruby",
    ".babelrc": "json",
    ".eslintrc": "json",
    ".prettierrc": "json",
    ".profile": "bash",
    ".bash_profile": "bash",
  }),
);

/** Letters and digits of any script, and the signs that routers give a meaning: `(shop)/[id]/+page.svelte`. */
const PATH = /^[\w\u00a1-\uffff@~$%*./\\[\]()+-]+$/;
const EXTENSION = /\.[a-z][a-z\d_]*$/i;
/** `Dockerfile`, `Gemfile` and their like. */
const BUILD_FILE = /(?:^|\/)(?!Profile)[A-Z][A-Za-z]+file$/;

export function looksLikeFileName(word: string): boolean {
  return (EXTENSION.test(word) || BUILD_FILE.test(word)) && PATH.test(word);
}

/** The language that a file's name gives. `byContent` outranks a guess from a part that is not the extension. */
export function languageOfFile(path: string, knows: (name: string) => boolean, byContent?: string): string | undefined {
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1).toLowerCase();
  const parts = name.split(".").filter(Boolean);
  return [
    FILE_NAMES.get(name),
    parts.length > 1 && parts.at(-1),
    byContent,
    // `Makefile`, `.gitignore`, `Dockerfile.dev`, `.env.local`, `config.json.example`.
    (name.startsWith(".") || parts[0]?.endsWith("file")) && parts[0],
    parts.length > 2 && parts.at(-2),
  ].find((language): language is string => Boolean(language && knows(language)));
}
