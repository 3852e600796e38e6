// Settings of the host's own highlighter that no longer reach fences.
import type { AdapterOptions } from "@fenceline/core/adapter";
import type { Report } from "./report.ts";

/** A setting, as the user would find it in their config, and what takes its place. */
export type UnusedSetting = [name: string, remedy: string];

export const THEME_REMEDY = 'import one of "fenceline/themes/", or convert yours with "fenceline/convert-theme"';
export const GRAMMAR_REMEDY = 'give the grammar to createRenderer through "fenceline/textmate"';

/** One warning for all of them. It is never an error, since the blocks are right without them. */
export function reportUnused(settings: UnusedSetting[], report: Report): void {
  if (settings.length === 0) return;
  const list = settings.map(([name, remedy]) => `\n  ${name}: ${remedy}.`).join("");
  const message = `These settings do not reach the blocks that Fenceline renders. Remove them to end this warning.${list}`;
  report("", { code: "unused-setting", message });
}

/** Shiki's transformers whose syntax every fence has here. */
const BUILT_IN = /^@shikijs\/transformers:(?:notation-|meta-|remove-notation-escape)/;

/** Those of Shiki's transformers whose effect is lost. */
export function unusedTransformers(
  setting: string,
  transformers: readonly { name?: string }[],
  options: AdapterOptions,
): UnusedSetting[] {
  // A renderer does not tell its plugins, so it may have this one.
  const hasTwoslash = options.renderer || options.plugins?.some(({ name }) => name === "twoslash");
  return transformers.flatMap(({ name = "" }): UnusedSetting[] => {
    if (BUILT_IN.test(name)) return [];
    if (name.includes("twoslash"))
      return hasTwoslash ? [] : [[`${setting}, ${name}`, 'add the plugin "fenceline/twoslash"']];
    return [[`${setting}, ${name || "one without a name"}`, "write it as a Fenceline plugin"]];
  });
}
