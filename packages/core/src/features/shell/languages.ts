const TERMINAL_LANGUAGES = new Set(["bash", "shell-session", "powershell", "batch", "ansi"]);

export function isTerminalLanguage(id: string): boolean {
  return TERMINAL_LANGUAGES.has(id);
}

/** Which kind of typed-out session a language is, if any. */
export function sessionDialect(id: string): "shell" | "python" | undefined {
  if (id === "shell-session" || id === "console") return "shell";
  return id === "pycon" || id === "python-repl" ? "python" : undefined;
}
