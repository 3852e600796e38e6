import type { Label, Oracle } from "../oracle.ts";
import { labelByParser } from "../sql-parser.ts";
import { labelByTokenizer } from "../sql-tokenizer.ts";
import { templateLabels } from "../template-labels.ts";

/** A file does not say its dialect, but its path often does. */
const DIALECTS = {
  mysql: /mysql.*\.sql$/i,
  sqlite: /sqlite.*\.sql$/i,
  postgresql: /(?:postgres|\bpg).*\.sql$/i,
  tsql: /(?:mssql|sql-?server|tsql).*\.sql$/i,
};
type Dialect = keyof typeof DIALECTS;

export default {
  parser: "sql-parser-cst, or else sql-formatter",
  files: { sql: /\.sql$/, ...DIALECTS },
  label(text, language, path) {
    const labels = labelInDialect(text, language, path);
    return labels && [...labels, ...templateLabels(text)];
  },
} satisfies Oracle;

function labelInDialect(text: string, language: string, path: string): Label[] | undefined {
  const names = Object.keys(DIALECTS) as Dialect[];
  const dialect = names.find((name) => (language === "sql" ? DIALECTS[name].test(path) : name === language));
  if (!dialect) return labelByParser(text, ["postgresql", "mysql", "sqlite"]);
  // No parser knows T-SQL or the clients' commands. A tokenizer can still tell strings and comments.
  return (dialect === "tsql" ? undefined : labelByParser(text, [dialect])) ?? labelByTokenizer(text, dialect);
}
