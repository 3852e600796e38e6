import type { CodeBlock, Undo } from "./code-block.ts";
import { ancestorsOf, isFirstTime, listen, paint, undoAll } from "./dom.ts";

const numberOf = (line: Element): number => Number(line.id.slice(line.id.lastIndexOf("L") + 1));

/** Does what the browser does for a match of its search: tabs and folds answer to the same event. */
function reveal(element: Element): void {
  for (const ancestor of ancestorsOf(element)) if (ancestor instanceof HTMLDetailsElement) ancestor.open = true;
  element.dispatchEvent(new Event("beforematch", { bubbles: true }));
}

/** Reveals the block or the lines that the address names (`#id`, `#id-L3-L5`), and makes numbers set the address. */
export function linkLines({ container, lines }: CodeBlock, quiet: boolean): Undo {
  const own = `#${encodeURIComponent(container.id)}`;
  const base = `${own}-L`;
  let anchor = 0;
  let unmark: Undo | undefined;

  const mark = (): Element[] => {
    const { hash } = location;
    const [, from, to = from] = (hash.startsWith(base) && /^(\d+)(?:-L(\d+))?$/.exec(hash.slice(base.length))) || [];
    const [first, last] = [Number(from), Number(to)].sort((a, b) => a - b);
    const targets = [...lines].filter((line) => line.id && numberOf(line) >= first && numberOf(line) <= last);
    unmark?.();
    const setClasses = (marked: Element[]): void => {
      for (const line of lines) line.classList.toggle("fl-target", marked.includes(line));
    };
    if (quiet) unmark = undoAll(targets.map((line) => paint(line, { backgroundColor: "var(--_linked)" })));
    else {
      setClasses(targets);
      unmark = () => setClasses([]);
    }
    return hash === own ? [container] : targets;
  };

  const follow = (): void => {
    const targets = mark();
    targets.forEach(reveal);
    targets[0]?.scrollIntoView();
  };

  const numberAt = ({ target, clientX }: MouseEvent & { target: Element }): number | undefined => {
    const { left, right } = container.getBoundingClientRect();
    const offset = container.dir === "rtl" ? right - clientX : clientX - left;
    // The number takes no pointer, so a click on it arrives as one on its line, or on a token beneath it.
    const line = target.closest(".fl-line[data-line][id]");
    return line && offset < Number.parseFloat(getComputedStyle(line, "::after").width) ? numberOf(line) : undefined;
  };

  if (isFirstTime(container)) follow();
  else mark();

  return undoAll([
    listen(window, {
      hashchange: follow,
      "fenceline:lines": mark,
      // A second click on a link fires no `hashchange`, and nor does a router.
      click: (event) =>
        setTimeout(
          (path: HTMLAnchorElement[]) => path.some(({ href }) => href === location.href) && follow(),
          0,
          event.composedPath(),
        ),
    }),
    listen(container, {
      // Shift and a click would otherwise select the text between.
      mousedown: (event) => event.shiftKey && numberAt(event) !== undefined && event.preventDefault(),
      click(event) {
        const number = numberAt(event);
        // A drag that selects text can end in a click.
        if (number === undefined || (!event.shiftKey && getSelection()?.type === "Range")) return;
        const from = (event.shiftKey && (anchor || numberOf(mark()[0] ?? event.target))) || number;
        const range = from === number ? number : `${Math.min(from, number)}-L${Math.max(from, number)}`;
        anchor = from;
        history.replaceState(history.state, "", location.pathname + location.search + base + range);
        dispatchEvent(new Event("fenceline:lines"));
      },
    }),
    () => unmark?.(),
  ]);
}
