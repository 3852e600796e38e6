// What few blocks need. `fenceline/lazy` fetches each part by itself, so the rest of core must not import what is in one.
import changes from "./changes.ts";
import marking from "./marking.ts";
import matcher from "./matcher.ts";
import terminal from "./terminal.ts";

export const ALL_PARTS = { changes, marking, matcher, terminal };
