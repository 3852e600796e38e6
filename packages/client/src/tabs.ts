import { nameOf, type Undo } from "./code-block.ts";
import {
  addClass,
  create,
  holdInPlace,
  isFirstTime,
  listen,
  markFindable,
  paint,
  setAttributes,
  undoAll,
} from "./dom.ts";
import { remembered } from "./remember.ts";

/** For each figure that was brought to the front: its group. A morph may give the element to another. */
const inFront = /* @__PURE__ */ new WeakMap<Element, string | false>();

/** A block's figure and its neighbours of the same group, if it is the first of several. */
export function groupFrom(container: Element): HTMLElement[] {
  const first = container.parentElement as HTMLElement;
  const group = first?.matches(".fl-frame") && first.dataset.group;
  const sameGroup = (other: Element | null): other is HTMLElement => other?.getAttribute("data-group") === group;
  const figures: HTMLElement[] = [];
  if (group && !sameGroup(first.previousElementSibling))
    for (let next: Element | null = first; sameGroup(next); next = next.nextElementSibling) figures.push(next);
  return figures[1] ? figures : [];
}

export function barOf([first]: Element[]): Element | undefined {
  const before = first?.previousElementSibling;
  return before?.matches(".fl-tabs") ? before : undefined;
}

/** Adds the bar of a group that has none from the server. */
export function insertBar(figures: HTMLElement[]): Undo {
  const bar = create("div", { class: "fl-tabs", role: "tablist", "aria-label": figures[0].dataset.group as string });
  for (const figure of figures)
    bar.appendChild(create("button", { type: "button", role: "tab" })).append(nameOf(figure));
  // A page restored from a snapshot has one already, which may be out of date.
  barOf(figures)?.remove();
  figures[0].before(bar);
  // A morph may have made it into some other `<div>` of the page.
  return () => bar.matches(".fl-tabs") && bar.remove();
}

/** Makes a bar switch between its figures. Groups of one name switch together. */
export function switchTabs(root: ParentNode, bar: Element, figures: HTMLElement[], quiet: boolean): Undo {
  const group = figures[0].dataset.group as string;
  const key = `fenceline:${group}`;
  const titles = figures.map(nameOf);
  const tabs = [...bar.children] as HTMLElement[];
  const box = bar.closest(".fl-group");
  let unselect: Undo | undefined;

  const select = (chosen: number): void => {
    unselect?.();
    unselect = undoAll(
      figures.flatMap((figure, index) => {
        const shown = index === chosen;
        return [
          paint(figure, { "--_shown": shown ? "shown" : "hidden" }),
          paint(tabs[index], { "--_chosen": Number(shown) }),
          !quiet && setAttributes(tabs[index], { "aria-selected": String(shown), tabindex: shown ? "0" : "-1" }),
          !quiet && addClass(figure, "fl-tabbed"),
          !quiet && markFindable(figure, !shown),
        ];
      }),
    );
  };

  const switchTo = (index: number): void => {
    if (index < 0) return;
    for (const figure of figures) inFront.set(figure, figure === figures[index] && group);
    if (box) paint(box, { "--_held": 0 });
    select(index);
  };

  const choose = (index: number): void => {
    remembered(key, titles[index]);
    holdInPlace(bar, () => {
      dispatchEvent(new CustomEvent("fenceline:tab", { detail: [group, titles[index]] }));
      switchTo(index);
    });
    tabs[index].focus();
  };

  // The stylesheet has left room for the tallest figure. What of it is in view stays, or the page would move.
  if (box && isFirstTime(box)) {
    const { top, height } = box.getBoundingClientRect();
    paint(box, { "--_held": `${Math.max(0, Math.min(height, innerHeight - top))}px` });
  }
  const known = figures.findIndex((figure) => inFront.get(figure) === group);
  select(known < 0 ? Math.max(0, titles.indexOf(remembered(key) as string)) : known);

  return undoAll([
    // Overrules the stylesheet, which in the end gives up waiting for a script.
    box && paint(box, { "--_tabs": "flex", "--_titles": "none", "--_row": 2, "--_apart": 0 }),
    listen(window, { "fenceline:tab": ({ detail }) => detail[0] === group && switchTo(titles.indexOf(detail[1])) }),
    listen(
      root,
      {
        beforematch: ({ target }) => switchTo(figures.findIndex((figure) => figure.contains(target))),
        click({ target }) {
          const index = tabs.indexOf(target as HTMLElement);
          if (index >= 0) choose(index);
        },
        keydown(event) {
          const index = tabs.indexOf(event.target as HTMLElement);
          const next = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
          if (index < 0 || next === undefined || event.altKey) return;
          event.preventDefault();
          choose((next + tabs.length) % tabs.length);
        },
      },
      true,
    ),
    () => unselect?.(),
  ]);
}
