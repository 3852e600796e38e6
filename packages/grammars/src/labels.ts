// What readers call a language, and how its files end, where Prism's catalog and the language's id do not say.

/** By id or alias. An alias with no title here or in Prism's catalog has its language's. */
export const TITLES: Record<string, string> = {
  "angular-html": "Angular HTML",
  "angular-ts": "Angular TypeScript",
  apacheconf: "Apache",
  asm: "Assembly",
  assembly: "Assembly",
  bazel: "Starlark",
  blade: "Blade",
  bzl: "Starlark",
  cljs: "ClojureScript",
  console: "Console",
  containerfile: "Containerfile",
  cson: "CSON",
  cu: "CUDA",
  cuda: "CUDA",
  cython: "Cython",
  delphi: "Delphi",
  django: "Django",
  docker: "Dockerfile",
  dockerignore: ".dockerignore",
  dotenv: ".env",
  edn: "EDN",
  elisp: "Emacs Lisp",
  "emacs-lisp": "Emacs Lisp",
  env: ".env",
  fish: "fish",
  "go-html-template": "Go HTML template",
  "go-template": "Go template",
  htm: "HTML",
  ini: "INI",
  j2: "Jinja",
  jinja: "Jinja",
  jinja2: "Jinja",
  jsonc: "JSONC",
  jsonl: "JSON Lines",
  jsx: "JSX",
  just: "just",
  ksh: "KornShell",
  markup: "HTML",
  mdx: "MDX",
  meson: "Meson",
  mysql: "MySQL",
  ndjson: "NDJSON",
  njk: "Nunjucks",
  nunjucks: "Nunjucks",
  octave: "Octave",
  patch: "Patch",
  pcss: "PostCSS",
  pgsql: "PostgreSQL",
  postcss: "PostCSS",
  postgres: "PostgreSQL",
  postgresql: "PostgreSQL",
  psql: "PostgreSQL",
  pyx: "Cython",
  requirements: "pip requirements",
  rest: "reStructuredText",
  sass: "Sass",
  scss: "SCSS",
  shellscript: "Shell",
  solidity: "Solidity",
  sqlite: "SQLite",
  starlark: "Starlark",
  sv: "SystemVerilog",
  systemd: "systemd",
  systemverilog: "SystemVerilog",
  terminal: "Terminal",
  terraform: "Terraform",
  tf: "Terraform",
  tfvars: "Terraform",
  tsql: "T-SQL",
  tsx: "TSX",
  vbnet: "VB.NET",
  vim: "Vim script",
  xaml: "XAML",
  xhtml: "XHTML",
  xml: "XML",
  xsl: "XSLT",
  xslt: "XSLT",
  zsh: "Zsh",
};

/** `name:extension`, for ids that are not their own extension, and for dialects that have another than their language. */
const RENAMED = `
  actionscript:as ada:adb antlr4:g4 apacheconf:conf apex:cls arduino:ino armasm:s arturo:art asciidoc:adoc asm6502:s
  asmatmel:asm aspnet:aspx autohotkey:ahk autoit:au3 avisynth:avs avro-idl:avdl bash:sh basic:bas batch:bat bazel:bzl
  bison:y blade:blade.php brainfuck:bf brightscript:brs cfscript:cfc chaiscript:chai cil:il cilkc:c cilkcpp:cpp
  clojure:clj cobol:cob coffeescript:coffee concurnas:conc cooklang:cook coq:v crystal:cr csharp:cs css-extras:css
  cuda:cu cython:pyx dataweave:dwl django:html dns-zone-file:zone docker:dockerfile dotenv:env eiffel:e elisp:el
  elixir:ex emacs-lisp:el erlang:erl firestore-security-rules:rules flow:js fortran:f90 fsharp:fs gdscript:gd
  gedcom:ged gettext:po gherkin:feature go-html-template:gohtml go-module:mod go-template:tmpl handlebars:hbs
  haskell:hs haxe:hx icon:icn idris:idr iecst:st ignore:gitignore inform7:ni javadoc:java javascript:js jinja:j2
  jinja2:j2 jolie:ol js-extras:js js-templates:js jsdoc:js jsonp:js julia:jl keepalived:conf keyman:kmn kotlin:kt
  kumir:kum kusto:kql latex:tex lilypond:ly linker-script:ld livescript:ls llvm:ll lolcode:lol makefile:mk
  markdoc:mdoc markdown:md markup:html mathml:mml matlab:m maxscript:ms mermaid:mmd meson:build metafont:mf mizar:miz
  mongodb:js moonscript:moon nand2tetris-hdl:hdl naniscript:nani nasm:asm nginx:conf nsis:nsi nunjucks:njk nushell:nu
  objectivec:m ocaml:ml opencl:cl openqasm:qasm parigp:gp pascal:pas pascaligo:ligo pcaxis:px peoplecode:pcode perl:pl
  php-extras:php phpdoc:php plant-uml:puml plsql:sql powerquery:pq powershell:ps1 processing:pde prolog:pl
  protobuf:proto puppet:pp purebasic:pb purescript:purs python:py qsharp:qs qore:q racket:rkt reason:re renpy:rpy
  rescript:res rest:rst robotframework:robot ruby:rb rust:rs scheme:scm smalltalk:st smarty:tpl solidity:sol
  solution-file:sln sparql:rq splunk-spl:spl squirrel:nut starlark:bzl stata:do stylus:styl supercollider:scd
  systemd:service systemverilog:sv t4-cs:tt t4-templating:tt t4-vb:tt terraform:tf tt2:tt turtle:ttl typescript:ts
  unrealscript:uc vbnet:vb velocity:vm verilog:v visual-basic:vb warpscript:mc2 wasm:wat web-idl:webidl wolfram:wl
  xojo:xojo_code xquery:xq`;

/** Aliases that are an extension as they stand. */
const OWN = `
  atom bzl cc cjs cljc cljs cmd cson csproj csx cts cu cxx dockerignore edn env eta exs fish frag fsi fsx geojson h hh
  hpp hxx j2 jsonc jsonl jsonld ksh kts mjs mli mm mts mustache ndjson njk npmignore patch pcss plist pm psd1 psm1 pyi
  pyx rss sbt ssml sty sv svg textproto tf tfvars trig txtpb vert webmanifest wsdl xaml xhtml xsd xsl xslt yml zsh`;

/** These have no files of their own. */
const TEXT = `
  bbcode clike csp excel-formula git hpkp hsts icu-message-format javadoclike javastacktrace jsstacktrace
  markup-templating regex requirements shell-session tree uri xml-doc`;

const words = (list: string): string[] => list.trim().split(/\s+/);

/** By id or alias. Any other id is its own extension, and any other alias has its language's. */
export const EXTENSIONS: Record<string, string> = Object.fromEntries([
  ...words(RENAMED).map((pair) => pair.split(":")),
  ...words(OWN).map((name) => [name, name]),
  ...words(TEXT).map((name) => [name, "txt"]),
]);
