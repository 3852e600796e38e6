// Ruby within HTML.
import type { Cursor } from "@fenceline/tokenizer";
import { lexAroundIslands } from "../markup/islands.ts";
import { findPercentTag, readPercentTag } from "../scripting/percent-tags.ts";
import { kind } from "../shared/kinds.ts";
import ruby from "./ruby.ts";

const ISLAND = kind("erb", "ruby", "language-ruby");

export default function erb(cursor: Cursor): void {
  lexAroundIslands(cursor, findPercentTag, () => readPercentTag(cursor, ISLAND, ruby));
}
