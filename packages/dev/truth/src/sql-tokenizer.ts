import { mysql, postgresql, sqlite, transactsql } from "sql-formatter";
// The package exports its dialects, but not the way to their tokenizers.
import { createDialect } from "../node_modules/sql-formatter/dist/esm/dialect.js";
import type { Label, Role } from "./oracle.ts";

const DIALECTS = { mysql, postgresql, sqlite, tsql: transactsql };

function roleOf(type: string, raw: string): Role {
  if (type.endsWith("COMMENT")) return "comment";
  // A tokenizer cannot tell a function's body from other text in dollars, nor a host from a variable.
  if (/^(?:\$\w*\$|@['"])/.test(raw)) return "either";
  if (type === "STRING") return "string";
  return type === "QUOTED_IDENTIFIER" && raw.startsWith('"') ? "either" : "code";
}

/** Labels strings and comments only. */
export function labelByTokenizer(text: string, dialect: keyof typeof DIALECTS): Label[] | undefined {
  try {
    return createDialect(DIALECTS[dialect])
      .tokenizer.tokenize(text, {})
      .map(({ type, raw, start }) => ({ start, end: start + raw.length, role: roleOf(type, raw) }));
  } catch {
    return undefined;
  }
}
