// The POSIX shell with the additions of Bash, which also serves for zsh and ksh.
import type { Cursor } from "@fenceline/tokenizer";
import { readScript, scriptOf } from "../shell/lists.ts";
import { POSIX } from "../shell/vocabulary.ts";

export default function bash(cursor: Cursor): void {
  readScript(scriptOf(cursor, POSIX));
}
