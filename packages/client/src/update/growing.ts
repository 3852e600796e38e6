/** A shorter block is quick to restyle. */
const MANY_LINES = 50;
const PAUSE_MS = 2000;
const UNSKIPPED = { containIntrinsicSize: "none", contentVisibility: "visible" };

const growing = /* @__PURE__ */ new WeakMap<Element, { animation: Animation; timer: ReturnType<typeof setTimeout> }>();

/**
 * The stylesheet gives code that is off the screen the size that its attributes say, and Chromium restyles every token
 * when that size changes. So a long block does without it until its updates pause. An animation is no part of the markup.
 */
export function stopSkippingForNow(lines: Element[]): void {
  const code = lines.length > MANY_LINES ? lines[0].closest("code[data-rows]") : null;
  if (!code?.animate) return;
  const before = growing.get(code);
  const animation = before?.animation ?? code.animate([UNSKIPPED, UNSKIPPED], { fill: "forwards" });
  clearTimeout(before?.timer);
  const timer = setTimeout(() => {
    animation.cancel();
    growing.delete(code);
  }, PAUSE_MS);
  growing.set(code, { animation, timer });
}
