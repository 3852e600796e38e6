import { create, find } from "./dom.ts";

interface Section {
  url: string;
  title: string;
  /** HTML: escaped text with `<mark>` around the matches. */
  excerpt: string;
  locations: number[];
}

interface Page {
  meta: { title: string };
  sub_results: Section[];
}

interface Pagefind {
  search(query: string): Promise<{ results: { data(): Promise<Page> }[] }>;
}

/** How long typing must pause. */
const PAUSE_MS = 100;
const MAX_PAGES = 8;
const MAX_SECTIONS = 2;

function itemsOf({ meta, sub_results: sections }: Page): HTMLElement[] {
  return sections
    .toSorted((a, b) => b.locations.length - a.locations.length)
    .slice(0, MAX_SECTIONS)
    .map(({ url, title, excerpt }) => {
      const heading = create("strong", {}, title === meta.title ? title : `${meta.title} › ${title}`);
      return create("li", {}, create("a", { href: url }, heading, create("span", { innerHTML: excerpt })));
    });
}

export function setUpSearch(): void {
  const dialog = find<HTMLDialogElement>("#search");
  const field = find<HTMLInputElement>("input", dialog);
  const show = (status: string, items: HTMLElement[]): void => {
    find("[role=status]", dialog).textContent = status;
    find("ul", dialog).replaceChildren(...items);
  };

  const search = async (): Promise<void> => {
    const query = field.value;
    const pagefind: Pagefind = await import(new URL("pagefind/pagefind.js", location.href).href);
    const found = await pagefind.search(query);
    const pages = await Promise.all(found.results.slice(0, MAX_PAGES).map((result) => result.data()));
    if (query !== field.value) return;
    const { length } = found.results;
    const status = length === 0 ? `Nothing matches “${query}”.` : `${length} ${length === 1 ? "page" : "pages"}`;
    show(query.trim() && status, pages.flatMap(itemsOf));
  };

  let timer: ReturnType<typeof setTimeout>;
  field.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => search().catch(() => show("The search could not be loaded.", [])), PAUSE_MS);
  });
  find("#open-search").addEventListener("click", () => dialog.showModal());
  addEventListener("keydown", (event) => {
    const isTyping = (event.target as Element).matches("input, textarea, select");
    if (!(event.key === "k" && (event.ctrlKey || event.metaKey)) && (event.key !== "/" || isTyping)) return;
    event.preventDefault();
    dialog.showModal();
    field.select();
  });
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || (target as Element).closest("a")) dialog.close();
  });
  dialog.addEventListener("keydown", (event) => {
    const stops = [field, ...dialog.querySelectorAll("a")];
    const at = stops.indexOf(event.target as HTMLInputElement);
    if (event.key === "ArrowDown") stops[at + 1]?.focus();
    else if (event.key === "ArrowUp") stops[at - 1]?.focus();
    else if (event.key === "Enter" && at === 0) stops[1]?.click();
    // In a search field, the first Escape would only clear the text.
    else if (event.key === "Escape") dialog.close();
    else return;
    event.preventDefault();
  });
}
