import { hydrate } from "fenceline/client";

const { dataset } = document.documentElement;
const remembered = localStorage.getItem("scheme");
if (remembered) dataset.theme = remembered;

addEventListener("DOMContentLoaded", () => {
  hydrate();
  document.querySelector("#scheme")?.addEventListener("click", () => {
    const dark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    dataset.theme = dark ? "light" : "dark";
    localStorage.setItem("scheme", dataset.theme);
  });
});
