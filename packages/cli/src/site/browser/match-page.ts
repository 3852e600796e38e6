// Themes switch between light and dark in too many ways to list, so this looks at the result.

const PROPERTY = "--_page-scheme";

/** Gives blocks the scheme of the text around them, now and whenever it changes. A switch that we know outranks it. */
export function matchPage(): void {
  const { style } = document.documentElement;
  const update = (): void => {
    const block = document.querySelector(".fenceline");
    const isDark = hasLightText(block?.closest("article, main") ?? document.body);
    // Setting it restyles the whole page, and most pages begin as they should be.
    const isRight = block && hasLightText(block) === isDark;
    const scheme = isDark ? "dark" : "light";
    if (!isRight && style.getPropertyValue(PROPERTY) !== scheme) style.setProperty(PROPERTY, scheme);
  };
  // Each look may make the browser work out styles, so there is one to a frame.
  let frame = 0;
  const updateSoon = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(update);
  };

  update();
  const observer = new MutationObserver(updateSoon);
  for (const element of [document.documentElement, document.body]) observer.observe(element, { attributes: true });
  observer.observe(document.head, { attributes: true, childList: true, subtree: true });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", updateSoon);
  // Another stylesheet, a switch that works by CSS alone or further down the page, and colours that fade.
  for (const type of ["load", "change", "click", "transitionend"]) document.addEventListener(type, updateSoon, true);
}

function hasLightText(element: Element): boolean {
  // Browsers give `rgb()`, `color()`, or one of four forms that begin with the lightness.
  const colour = getComputedStyle(element).color;
  const [first, second, third] = colour.match(/(?<![\w.-])-?[\d.]+/g)?.map(Number) ?? [];
  if (colour.startsWith("okl")) return first > 0.62;
  if (colour.startsWith("l")) return first > 56;
  return (0.3 * first + 0.59 * second + 0.11 * third) / (colour.startsWith("rgb") ? 255 : 1) > 0.53;
}
