import { create } from "./dom.ts";

let latest: HTMLElement | undefined;

/** Gives the page a shipped theme. The one before stays until this one has loaded, so nothing flashes. */
export function loadTheme(name: string): void {
  const link = create("link", { rel: "stylesheet", className: "theme", href: `themes/${name}.css` });
  const removeOthers = (): void => {
    for (const other of document.querySelectorAll("link.theme")) if (other !== latest) other.remove();
  };
  latest = link;
  link.onload = () => link === latest && removeOthers();
  if (name === "default") removeOthers();
  else document.head.append(link);
}
