/** The languages that have a prompt. A test holds these patterns to the tables in `sessions/`. */
const INTERACTIVE = /^(?:bash|powershell|batch|python|ruby|elixir|julia|r|scala|sql)$/;
const SCRIPT = /^(?:java|type)script$/;
const NAMED = /con(?:sole)?$|repl$|session$|doctest$|^(?:ipython.*|irb|pry|iex|rout|sqlite3)$/;
const PROMPT_SIGN = /[$#%>λ❯➜]|^In \[/;
const COMMENT = /^(?:#|--|\/\/)/;

/** A small test that spares most blocks the reader of sessions. It says yes to every session, and to a little else. */
export function mayBeSession(id: string, language: string, text: string): boolean {
  if (NAMED.test(id) || NAMED.test(language)) return true;
  const isScript = SCRIPT.test(id);
  if (!isScript && !INTERACTIVE.test(id)) return false;
  for (const [typed] of text.matchAll(/\S[^\n]*/g)) {
    if (isScript ? typed[0] === ">" : (id === "sql" || typed[0] !== "#") && PROMPT_SIGN.test(typed)) return true;
    if (!COMMENT.test(typed)) break;
  }
  return false;
}
