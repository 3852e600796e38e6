import { docusaurus, type MagicComment } from "./docusaurus.ts";
import { expressiveCode } from "./expressive-code/index.ts";
import { gatsby } from "./gatsby.ts";
import { mdbook } from "./mdbook.ts";
import type { Preset } from "./preset.ts";
import { svelte } from "./svelte.ts";
import { vitepress } from "./vitepress.ts";

export type PresetName = "expressive-code" | "vitepress" | "docusaurus" | "gatsby" | "mdbook" | "svelte";

export const PRESETS: Record<PresetName, (magicComments?: readonly MagicComment[]) => Preset> = {
  "expressive-code": expressiveCode,
  vitepress,
  docusaurus,
  gatsby,
  mdbook,
  svelte,
};
