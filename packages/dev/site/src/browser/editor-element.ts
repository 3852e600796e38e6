import { defineEditorElement } from "fenceline/editor";
import { find } from "./dom.ts";

defineEditorElement();

const form = find<HTMLFormElement>("#try-element");
form.addEventListener("submit", (event) => {
  event.preventDefault();
  find("output", form).textContent = JSON.stringify({ query: new FormData(form).get("query") });
});
