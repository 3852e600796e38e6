import { FLAG_GROUPS, type Flag } from "./flags.ts";

const INTRODUCTION = `Usage: fenceline [options] [FILE]
       fenceline [options] --site DIR

Turns a source file or a Markdown file into HTML, on standard output.
With no FILE, or with -, it reads standard input.

  fenceline README.md -o readme.html
  fenceline server.ts -n --highlight 3-5 --fragment
  git diff | fenceline -l diff > changes.html
  hugo && fenceline --site public
`;

function describeFlag(name: string, { short, value = "", help }: Flag): string {
  return `  ${`${short ? `-${short},` : "   "} --${name} ${value}`.padEnd(26)} ${help}\n`;
}

export function helpText(): string {
  const groups = Object.entries(FLAG_GROUPS).map(([heading, flags]) => {
    const rows = Object.entries(flags).map(([name, flag]) => describeFlag(name, flag));
    return `${heading}:\n${rows.join("")}`;
  });
  return [INTRODUCTION, ...groups].join("\n");
}
