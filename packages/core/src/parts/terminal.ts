import { ansi } from "../features/ansi.ts";
import { commandButtons } from "../features/shell/command-buttons.ts";
import { prompts } from "../features/shell/prompts.ts";
import { sessions } from "../features/shell/sessions.ts";
import { colourSession } from "../sessions/colour-session.ts";
import { sessionKind } from "../sessions/session-kind.ts";

export default { ansi, commandButtons, prompts, sessions, colourSession, sessionKind };
