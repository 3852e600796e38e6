// Elixir 1.19.
import type { Cursor } from "@fenceline/tokenizer";
import { Program } from "../elixir/program.ts";
import { NONE } from "../scripting/strings.ts";

export default function elixir(cursor: Cursor): void {
  new Program(cursor).readCode(NONE);
}
