/** What opens a comment, and what closes it if the line's end does not. */
export type CommentSigns = [open: string, close?: string];

const SIGNS: [signs: CommentSigns, languages: string][] = [
  [
    ["#"],
    "awk bash cmake coffee coffeescript conf console cr crystal docker dockerfile dotenv editorconfig elixir env ex fish " +
      "gd gdscript gitignore gql graphql hcl jl jq julia make makefile nginx nim nix perl pl powershell properties ps1 " +
      "pwsh py python r rb ruby sh shell tcl terraform tf toml yaml yml zsh",
  ],
  [["--"], "ada applescript elm haskell hs lua mysql pgsql plsql postgresql purescript sql sqlite vhdl"],
  [[";"], "asm clj clojure elisp ini lisp llvm nasm racket scheme"],
  [["%"], "erlang latex matlab prolog tex"],
  [["'"], "vb vba vbnet"],
  [["REM"], "bat batch cmd"],
  [["/*", "*/"], "css"],
  [["(*", "*)"], "ocaml sml"],
  [["<!--", "-->"], "astro htm html markdown markup mathml md svelte svg vue xml"],
];

/** Most other languages have C's. */
export function commentSignsOf(language: string): CommentSigns {
  return SIGNS.find(([, names]) => names.split(" ").includes(language))?.[0] ?? ["//"];
}
