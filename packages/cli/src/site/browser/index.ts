// Follows the client in a site's `fenceline.js`.
import { matchPage } from "./match-page.ts";

matchPage();

// Material moves the whole text of an annotation into the code.
const keepAnnotationsFromCopies = (): void => {
  for (const annotation of document.querySelectorAll(".fenceline .md-annotation"))
    annotation.classList.add("fl-uncopied");
};
addEventListener("click", keepAnnotationsFromCopies, true);
