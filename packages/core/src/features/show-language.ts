import { barOf } from "../block/bar.ts";
import type { Feature } from "../block/block.ts";
import { type Element, element } from "../block/element.ts";
import { isPlain } from "../languages/registry.ts";

/** Names the language, as generated content: at the end of the title bar, or else above the first line. */
export function showLanguage(): Feature {
  return {
    name: "show-language",
    askedBy: ["showLanguage"],
    finish(block) {
      const { showLanguage: wanted, language, group, unstyled } = block.options;
      if (!wanted || unstyled || (wanted === true && isPlain(block.language))) return;
      const name = wanted === true ? block.highlighter.registry.namesOf(language).title : wanted;
      const label = element("span", { class: "fl-language", "data-text": name });
      // Tabs take the place of a group's title bars.
      const bar = group ? undefined : barOf(block);
      if (!bar) {
        block.beforeCode = [...(block.beforeCode ?? []), label];
        block.addClass("fl-named");
      } else if (bar.before[0]) (bar.before[0] as Element).children.push(label);
      else bar.before.push(element("div", { class: "fl-title" }, label));
    },
  };
}
