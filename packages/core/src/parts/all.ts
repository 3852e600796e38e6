// What few blocks need. `fenceline/lazy` fetches each part by itself, so the rest of core must not import what is in one.
import * as changes from "./changes.ts";
import * as marking from "./marking.ts";
import * as matcher from "./matcher.ts";
import * as terminal from "./terminal.ts";

export const ALL_PARTS = { changes, marking, matcher, terminal };
