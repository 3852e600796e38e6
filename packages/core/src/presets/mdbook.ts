import type { Draft } from "./draft.ts";
import type { Preset } from "./preset.ts";

/** mdBook hides the lines that only make an example compile. They are still read for colours. */
export function mdbook(): Preset {
  return {
    translate(draft) {
      // A comma ends the prefix, as it does every attribute there.
      const prefix = String(draft.options.meta?.hidelines ?? "").split(",")[0];
      if (draft.language === "rust") hideRust(draft);
      else if (prefix) hidePrefixed(draft, prefix);
    },
  };
}

/** As in rustdoc: `# ` hides a line, `##` is a `#` that stays, and `#[…]` is code. */
function hideRust(draft: Draft): void {
  draft.lines = draft.lines.map((line, index) => {
    const [sign, indent, after] = /^(\s*)#(#| |$)/.exec(line) ?? [];
    if (!sign) return line;
    if (after !== "#") draft.add("hide", index);
    return indent + after.trim() + line.slice(sign.length);
  });
}

function hidePrefixed(draft: Draft, prefix: string): void {
  draft.lines = draft.lines.map((line, index) => {
    if (!line.trimStart().startsWith(prefix)) return line;
    draft.add("hide", index);
    return line.replace(prefix, "");
  });
}
