const TERMINAL_LANGUAGES = new Set(["bash", "shell-session", "powershell", "batch", "ansi"]);

export function isTerminalLanguage(id: string): boolean {
  return TERMINAL_LANGUAGES.has(id);
}
