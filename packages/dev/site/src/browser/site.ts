import { hydrate } from "fenceline/client";
import { find } from "./dom.ts";
import { followReading } from "./page-contents.ts";
import { setUpSearch } from "./search.ts";

const { dataset } = document.documentElement;
const remembered = localStorage.getItem("scheme");
if (remembered) dataset.theme = remembered;

addEventListener("DOMContentLoaded", () => {
  hydrate();
  setUpSearch();
  followReading();
  const menu = find("#menu");
  menu.scrollTop = find("[aria-current]", menu).offsetTop - menu.clientHeight + 100;
  find("#scheme").addEventListener("click", () => {
    const dark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    dataset.theme = dark ? "light" : "dark";
    localStorage.setItem("scheme", dataset.theme);
  });
});
