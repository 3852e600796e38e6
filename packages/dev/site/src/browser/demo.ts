import { createRenderer } from "fenceline/core";
import tsx from "fenceline/languages/tsx";
import { DEMO } from "../demo.ts";

const { renderCodeBlock } = createRenderer({ languages: [tsx] });
const form = document.querySelector("#switches") as HTMLFormElement;

form.addEventListener("change", () => {
  const options = Object.fromEntries([...form.querySelectorAll("input")].map(({ name, checked }) => [name, checked]));
  (document.querySelector("#demo") as HTMLElement).innerHTML = renderCodeBlock({ ...DEMO, ...options });
});
