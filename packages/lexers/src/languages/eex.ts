// Elixir within HTML.
import type { Cursor } from "@fenceline/tokenizer";
import { lexAroundIslands } from "../markup/islands.ts";
import { findPercentTag, readPercentTag } from "../scripting/percent-tags.ts";
import { kind } from "../shared/kinds.ts";
import elixir from "./elixir.ts";

const ISLAND = kind("eex", "language-elixir");

export default function eex(cursor: Cursor): void {
  lexAroundIslands(cursor, findPercentTag, () => readPercentTag(cursor, ISLAND, elixir));
}
