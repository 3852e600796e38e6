import { find } from "./dom.ts";

/** How far down the window a heading counts as the one being read. */
const READING_LINE = 0.3;

/** Marks the section being read in the page's contents. */
export function followReading(): void {
  const list = find("#headings");
  if (!list) return;
  const links = [...list.querySelectorAll("a")];
  const update = (): void => {
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
    const line = atEnd ? innerHeight : innerHeight * READING_LINE;
    const current = links.findLast(
      ({ hash }) =>
        (document.getElementById(decodeURIComponent(hash.slice(1))) as Element).getBoundingClientRect().top < line,
    );
    for (const link of links) link.ariaCurrent = link === current ? "location" : null;
  };
  addEventListener("scroll", update, { passive: true });
  list.addEventListener("click", () => list.matches(":popover-open") && list.hidePopover());
  update();
}
