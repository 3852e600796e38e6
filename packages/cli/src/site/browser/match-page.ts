// Themes switch between light and dark in too many ways to list, so this looks at the result.

const PROPERTY = "--_page-scheme";

/** Gives blocks the scheme of the text around them, now and whenever it changes. A switch that we know outranks it. */
export function matchPage(): void {
  const { style } = document.documentElement;
  const update = (): void => {
    const content = document.querySelector(".fenceline")?.closest("article, main") ?? document.body;
    const scheme = isLight(getComputedStyle(content).color) ? "dark" : "light";
    if (style.getPropertyValue(PROPERTY) !== scheme) style.setProperty(PROPERTY, scheme);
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

/** Of a computed colour, in any of the forms that browsers give. */
function isLight(colour: string): boolean {
  const [first, second, third] = colour.match(/(?<![\w.-])-?[\d.]+/g)?.map(Number) ?? [];
  if (colour.startsWith("okl")) return first > 0.62;
  if (colour.startsWith("l")) return first > 56;
  return (0.3 * first + 0.59 * second + 0.11 * third) / (colour.startsWith("rgb") ? 255 : 1) > 0.53;
}
