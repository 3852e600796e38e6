// Where things are on a page, and how it is painted, in any of the browsers.

export const boxes = (page, selector) =>
  page.$$eval(selector, (all) => all.map((element) => element.getBoundingClientRect().toJSON()));
export const heights = async (page) => (await boxes(page, ".fl-line")).map(({ height }) => Math.round(height));

/** The box of each character of the code. */
export const characterBoxes = (page, selector) =>
  page.$eval(selector, (code) => {
    const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
    const origin = code.getBoundingClientRect();
    const found = [];
    while (walker.nextNode()) {
      [...walker.currentNode.data].forEach((char, index) => {
        const range = new Range();
        range.setStart(walker.currentNode, index);
        range.setEnd(walker.currentNode, index + 1);
        // In WebKit, a character that begins a row also has an empty box at the end of the row before.
        const { left, top } = [...range.getClientRects()].at(-1) ?? {};
        if (char.trim()) found.push({ char, left: left - origin.left, top: top - origin.top });
      });
    }
    return found;
  });

/** The colours painted at some points of the page. */
export async function paintAt(page, points) {
  const bytes = await page.screenshot({ encoding: "base64" });
  return page.evaluate(
    async (bytes, points) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (char) => char.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      return points.map(([x, y]) => context.getImageData(x, y, 1, 1).data.join());
    },
    bytes,
    points,
  );
}
