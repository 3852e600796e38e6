import type { CodeBlock, Undo } from "./code-block.ts";
import { listen, undoAll } from "./dom.ts";
import { revealTab } from "./tabs.ts";

const numberOf = (line: Element): number => Number(line.id.slice(line.id.lastIndexOf("L") + 1));

/** Marks the lines that the address names (`#id-L3-L5`), and makes numbers set the address. */
export function linkLines({ container, lines }: CodeBlock): Undo {
  const base = `#${encodeURIComponent(container.id)}-L`;
  let anchor = 0;

  const mark = (hash: string): HTMLElement[] => {
    const [, from, to = from] = (hash.startsWith(base) && /^(\d+)(?:-L(\d+))?$/.exec(hash.slice(base.length))) || [];
    const [first, last] = [Number(from), Number(to)].sort((a, b) => a - b);
    return [...lines].filter((line) =>
      line.classList.toggle("fl-target", line.id !== "" && numberOf(line) >= first && numberOf(line) <= last),
    );
  };

  const follow = (): void => {
    const targets = mark(location.hash);
    if (targets.length === 0) return;
    anchor = numberOf(targets[0]);
    for (const line of targets) line.closest(".fl-fold")?.querySelector<HTMLElement>("input:not(:checked)")?.click();
    revealTab(container);
    targets[0].scrollIntoView();
  };

  const numberAt = ({ target, clientX }: MouseEvent & { target: Element }): number | undefined => {
    const { left, right } = container.getBoundingClientRect();
    const offset = container.dir === "rtl" ? right - clientX : clientX - left;
    // The number is generated content, so a click on it arrives as one on its line.
    const inGutter =
      target.matches("[data-line][id]") && offset < Number.parseFloat(getComputedStyle(target, "::after").width);
    return inGutter ? numberOf(target) : undefined;
  };

  if (location.hash.startsWith(base)) follow();
  return undoAll([
    listen(window, { hashchange: follow }),
    listen(container, {
      // Shift and a click would otherwise select the text between.
      mousedown: (event) => numberAt(event) === undefined || event.preventDefault(),
      click(event) {
        const number = numberAt(event);
        if (number === undefined) return;
        if (!event.shiftKey || !anchor) anchor = number;
        const range = anchor === number ? number : `${Math.min(anchor, number)}-L${Math.max(anchor, number)}`;
        history.replaceState(history.state, "", location.pathname + location.search + base + range);
        for (const other of document.querySelectorAll(".fl-target")) other.classList.remove("fl-target");
        mark(base + range);
      },
    }),
    () => mark(""),
  ]);
}
