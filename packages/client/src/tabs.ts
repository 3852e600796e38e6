import type { Undo } from "./code-block.ts";
import { create, listen } from "./dom.ts";

const CHOICE_EVENT = "fenceline:tab";
const REVEAL_EVENT = "fenceline:reveal";

let count = 0;

/** Storage can be forbidden; then the choice is just not remembered. */
function remembered(group: string, title?: string): string | null | undefined {
  try {
    if (title) localStorage.setItem(`fenceline:${group}`, title);
    return localStorage.getItem(`fenceline:${group}`);
  } catch {
    return undefined;
  }
}

/** Brings a block's tab to the front, without making that the reader's choice. */
export function revealTab(container: Element): void {
  container.dispatchEvent(new Event(REVEAL_EVENT));
}

/** A figure and its neighbours of the same group, if it is the first of them. */
export function groupFrom(first: HTMLElement): HTMLElement[] {
  const sameGroup = (other: Element | null): other is HTMLElement =>
    other?.getAttribute("data-group") === first.dataset.group;
  const figures = [first];
  if (sameGroup(first.previousElementSibling)) return [];
  for (let next = first.nextElementSibling; sameGroup(next); next = next.nextElementSibling) figures.push(next);
  return figures;
}

/** Turns figures into tabs named by their titles. Groups of one name switch together. */
export function addTabs(figures: HTMLElement[]): Undo {
  const group = figures[0].dataset.group as string;
  const titles = figures.map((figure) => figure.querySelector(".fl-title")?.textContent ?? "");
  const panels = figures.map((figure) => figure.querySelector("pre") as HTMLElement);
  const list = create("div", { class: "fl-tabs", role: "tablist", "aria-label": group });

  const select = (chosen: number): void => {
    if (chosen < 0) return;
    tabs.forEach((tab, index) => {
      tab.ariaSelected = String(index === chosen);
      tab.tabIndex = index === chosen ? 0 : -1;
      figures[index].hidden = index !== chosen;
    });
  };

  const choose = (index: number): void => {
    const before = list.getBoundingClientRect().top;
    remembered(group, titles[index]);
    dispatchEvent(new CustomEvent(CHOICE_EVENT, { detail: [group, titles[index]] }));
    select(index);
    // Groups further up may have changed height.
    scrollBy({ top: list.getBoundingClientRect().top - before, behavior: "instant" });
    tabs[index].focus();
  };

  const tabs = titles.map((title, index) => {
    const tab = create("button", { type: "button", role: "tab", id: `fl-tab-${++count}` });
    tab.textContent = title;
    tab.onclick = () => choose(index);
    tab.onkeydown = (event) => {
      const target = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
      if (target === undefined || event.altKey) return;
      event.preventDefault();
      choose((target + titles.length) % titles.length);
    };
    figures[index].classList.add("fl-tabbed");
    panels[index].role = "tabpanel";
    panels[index].setAttribute("aria-labelledby", tab.id);
    return tab;
  });

  // A page restored from a snapshot has a row of tabs that no longer work.
  if (figures[0].previousElementSibling?.matches(".fl-tabs")) figures[0].previousElementSibling.remove();
  list.append(...tabs);
  figures[0].before(list);
  select(Math.max(0, titles.indexOf(remembered(group) as string)));

  const stop = listen(
    window,
    {
      [CHOICE_EVENT]: ({ detail }: CustomEvent) => detail[0] === group && select(titles.indexOf(detail[1])),
      [REVEAL_EVENT]: ({ target }: Event) => select(panels.indexOf(target as HTMLElement)),
    } as object,
    true,
  );
  return () => {
    stop();
    list.remove();
    figures.forEach((figure, index) => {
      figure.hidden = false;
      figure.classList.remove("fl-tabbed");
      for (const name of ["role", "aria-labelledby"]) panels[index].removeAttribute(name);
    });
  };
}
