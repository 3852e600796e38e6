// The interactive programs whose sessions are read. Shells have a reader of their own.

export interface Repl {
  /** The ids of the languages whose fences may hold such a session. */
  within: string[];
  /** Fence names which promise one, so that a banner may come before the first prompt. */
  names?: string[];
  /** Of what is typed, if not the fence's. */
  language?: string;
  first: RegExp;
  /** What is shown while a statement is unfinished. */
  second?: RegExp;
  /** A prompt of either sort after which the statement goes on. */
  unfinished?: RegExp;
  /** How to tell where a statement ends when its author left out the second prompts. Default `"brackets"`. */
  endsBy?: "brackets" | "indent" | "semicolon";
  /** Other modes of the program, by their prompts, and the language of each. */
  modes?: [prompt: RegExp, language: string][];
  /** Begins a remark of the author's. */
  comment: string;
}

/** Some copy a prompt's space as U+00A0, and editors trim it from an empty line. */
const prompt = ({ source }: RegExp): RegExp => new RegExp(`^(?:${source})(?:[ \\u00a0]|$)`);

/** Where several serve one language, the first whose prompt is seen counts. */
export const REPLS: readonly Repl[] = [
  {
    within: ["python"],
    names: ["pycon", "python-repl", "python-console", "pyrepl", "doctest"],
    language: "python",
    first: prompt(/>>>/),
    second: prompt(/\.\.\./),
    endsBy: "indent",
    comment: "#",
  },
  {
    within: ["python"],
    names: ["ipython", "ipython2", "ipython3", "ipythonconsole"],
    language: "python",
    first: prompt(/In \[[\d ]{0,6}\]:/),
    second: prompt(/ {0,12}\.{3,8}:/),
    endsBy: "indent",
    comment: "#",
  },
  {
    within: ["javascript", "typescript"],
    names: ["node-repl", "nodejsrepl", "jscon"],
    first: prompt(/>/),
    second: prompt(/\.{3,20}|\|/),
    comment: "//",
  },
  {
    within: ["ruby"],
    names: ["irb", "rbcon", "pry"],
    language: "ruby",
    // IRB's own, Pry's, RVM's, the Rails console's, and the simple ones.
    first: prompt(
      /(?:\[\d+\] )?(?:(?:irb|pry)\([^()]{1,80}\)|[\w-]{1,40}\((?:dev|test|prod)\))(?::\d+){0,2}[>*"']|irb>|pry>|[\w.-]{1,20} :\d+ ?>|>>?/,
    ),
    second: prompt(/\?>|(?:\[\d+\] )pry\([^()]{1,80}\)\*|irb\([^()]{1,80}\):\d+:[1-9]>|[\w.-]{1,20} :\d+[?"']>/),
    unfinished: /\d[*"'] ?$|\(\w+\)\* ?$/,
    comment: "#",
  },
  {
    within: ["elixir"],
    names: ["iex"],
    language: "elixir",
    first: prompt(/(?:iex(?:\([^()]{1,80}\))?\d{0,6})?>/),
    second: prompt(/\.\.\.(?:\([^()]{1,80}\))?\d{0,6}>/),
    comment: "#",
  },
  {
    within: ["julia"],
    names: ["jldoctest", "julia-repl", "jlcon"],
    language: "julia",
    first: prompt(/julia>/),
    // Julia indents by the width of its prompt.
    second: /^ {7}/,
    modes: [
      [prompt(/shell>/), "bash"],
      [prompt(/(?:\([^()]{1,80}\) )?pkg>|help\?>/), "text"],
    ],
    comment: "#",
  },
  {
    within: ["r"],
    names: ["rconsole", "rout", "r-console"],
    language: "r",
    first: prompt(/R?>/),
    second: prompt(/\+/),
    comment: "#",
  },
  {
    within: ["scala"],
    names: ["scala-repl"],
    language: "scala",
    first: prompt(/scala>/),
    second: prompt(/ {1,6}\|/),
    comment: "//",
  },
  {
    within: ["sql"],
    names: ["postgres-console", "postgresql-console"],
    language: "postgresql",
    // `a=> 1` is also a named argument.
    first: prompt(/[\w@.:/-]{0,80}=[*!]?(?:#|>(?= *(?:$|[\\(-]|[A-Za-z]+(?:[ ;]|$))))/),
    second: prompt(/[\w@.:/-]{0,80}[-('"$*][*!]?[#>]/),
    endsBy: "semicolon",
    comment: "--",
  },
  {
    within: ["sql"],
    language: "mysql",
    first: prompt(/mysql>|(?:MariaDB|MySQL) \[[^\]]{1,80}\]>/),
    second: prompt(/ {0,80}(?:[-'"`]|\/\*)>/),
    endsBy: "semicolon",
    comment: "--",
  },
  {
    within: ["sql"],
    names: ["sqlite3"],
    language: "sqlite",
    first: prompt(/sqlite>/),
    second: prompt(/[ (x\d;'"]{0,5}\.\.\.>/),
    endsBy: "semicolon",
    comment: "--",
  },
  { within: ["sql"], first: prompt(/(?:SQL|sql|duckdb)?>/), endsBy: "semicolon", comment: "--" },
];
