/**
 * Runs in the page. Gives the WCAG contrast of every piece of text in its blocks, generated content
 * included. A canvas paints the layers, so colour spaces and alpha are the browser's own work.
 */
export function measureContrast(withPlaces = false) {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  const painted = new Map();
  const paint = (layers) => {
    const key = layers.join();
    if (!painted.has(key)) {
      for (const colour of ["white", ...layers]) {
        if (!CSS.supports("color", colour)) throw new Error(`"${colour}" is not a colour.`);
        canvas.fillStyle = colour;
        canvas.fillRect(0, 0, 1, 1);
      }
      painted.set(key, [...canvas.getImageData(0, 0, 1, 1).data].slice(0, 3));
    }
    return painted.get(key);
  };
  const luminance = (rgb) =>
    rgb
      .map((byte) => byte / 255)
      .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4))
      .reduce((sum, value, index) => sum + value * [0.2126, 0.7152, 0.0722][index], 0);

  // A line's tint is a gradient of one colour.
  const layersIn = (style) => [
    style.backgroundColor,
    ...(/^linear-gradient\((\w+\([^()]*\))/.exec(style.backgroundImage)?.slice(1) ?? []),
  ];
  const stacks = new Map();
  const layersUnder = (element) => {
    if (!element) return [];
    if (!stacks.has(element))
      stacks.set(element, [...layersUnder(element.parentElement), ...layersIn(getComputedStyle(element))]);
    return stacks.get(element);
  };

  const results = new Map();
  const record = (element, pseudo, style, layers) => {
    const [background, text] = [paint(layers), paint([...layers, style.color])];
    const [dark, light] = [luminance(background), luminance(text)].sort((a, b) => a - b);
    const { x, y } = withPlaces ? element.getBoundingClientRect() : {};
    const result = {
      what: `${element.className || element.localName}${pseudo}`,
      line: element.closest(".fl-line")?.className ?? "",
      marks: [".fl-mark", ".fl-changed"].filter((mark) => element.closest(mark)).join(""),
      ratio: (light + 0.05) / (dark + 0.05),
      background,
      x,
      y,
    };
    results.set(JSON.stringify(result), result);
  };

  for (const element of document.querySelectorAll(".fenceline code *, .fl-title, .fl-tabs > *, .fl-inline *")) {
    if ([...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim())) {
      record(element, "", getComputedStyle(element), layersUnder(element));
    }
    const generated = [
      element.matches("[data-prompt], [data-text]") && "::before",
      element.matches("[data-line]") && "::after",
    ];
    for (const pseudo of generated.filter(Boolean)) {
      const style = getComputedStyle(element, pseudo);
      record(element, pseudo, style, [...layersUnder(element), ...layersIn(style)]);
    }
  }
  return [...results.values()];
}
