import type { CodeBlock, Undo } from "./code-block.ts";
import { addClass, ancestorsOf, isFirstTime, listen, paint, undoAll } from "./dom.ts";

const numberOf = (line: Element): number => Number(/\d+$/.exec(line.id)?.[0]);

/** Does what the browser does for a match of its search: tabs and folds answer to the same event. */
function reveal(element: Element): void {
  for (const ancestor of ancestorsOf(element))
    if (ancestor.matches("details")) (ancestor as HTMLDetailsElement).open = true;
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
    const targets = [...lines].filter((line) => numberOf(line) >= first && numberOf(line) <= last);
    anchor ||= first;
    unmark?.();
    // A page restored from a snapshot may have marks of another address.
    if (!quiet) for (const line of lines) line.classList.remove("fl-target");
    unmark = undoAll(
      targets.map((line) => (quiet ? paint(line, { backgroundColor: "var(--_linked)" }) : addClass(line, "fl-target"))),
    );
    return hash === own ? [container] : targets;
  };

  const follow = (): void => {
    anchor = 0;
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
      click(event) {
        const path = event.composedPath() as HTMLAnchorElement[];
        setTimeout(() => path.some(({ href }) => href === location.href) && follow());
      },
    }),
    listen(container, {
      // Shift and a click would otherwise select the text between.
      mousedown: (event) => event.shiftKey && numberAt(event) !== undefined && event.preventDefault(),
      click(event) {
        const number = numberAt(event);
        // A drag that selects text can end in a click.
        if (number === undefined || (!event.shiftKey && getSelection()?.type === "Range")) return;
        if (!event.shiftKey || !anchor) anchor = number;
        const range = anchor === number ? number : `${Math.min(anchor, number)}-L${Math.max(anchor, number)}`;
        history.replaceState(history.state, "", location.pathname + location.search + base + range);
        dispatchEvent(new Event("fenceline:lines"));
      },
    }),
    () => unmark?.(),
  ]);
}
