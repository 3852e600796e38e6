export { ansi } from "../features/ansi.ts";
export { commandButtons } from "../features/shell/command-buttons.ts";
export { prompts } from "../features/shell/prompts.ts";
export { sessions } from "../features/shell/sessions.ts";
export { colourSession } from "../sessions/colour-session.ts";
export { sessionKind } from "../sessions/session-kind.ts";
