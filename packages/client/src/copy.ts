import { hasControls } from "./code-block.ts";
import { create, setAttributes } from "./dom.ts";
import { addToLayer } from "./overlay.ts";

const FEEDBACK_MS = 2000;

const timers = /* @__PURE__ */ new WeakMap<Element, ReturnType<typeof setTimeout>>();

/** Copies a text, and shows and announces how it went in the status that stands before the button. */
export async function copy(
  container: Element,
  button: HTMLElement,
  text: string,
  copiedLabel = container.getAttribute("data-copied") ?? "Copied",
  failedLabel = "Could not copy",
): Promise<void> {
  const status = button.previousElementSibling as Element;
  // Text in the element itself would become part of the code, or break a hydration that is still to come.
  const voice =
    status.closest("code") || hasControls(container)
      ? (status.shadowRoot ?? status.attachShadow({ mode: "open" }))
      : status;
  let copied = true;
  voice.textContent = "";
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    copied = copyBySelection(container, text);
    button.focus({ preventScroll: true });
  }
  const show = (state: string | null, label: string): void => {
    setAttributes(button, { "data-state": state });
    voice.textContent = label;
  };
  show(copied ? "copied" : "failed", copied ? copiedLabel : failedLabel);
  clearTimeout(timers.get(button));
  timers.set(button, setTimeout(show, FEEDBACK_MS, null, ""));
}

/** For pages without the clipboard API, such as those served over plain HTTP. */
function copyBySelection(container: Element, text: string): boolean {
  const field = create("textarea", { class: "fl-clipboard", readonly: "" });
  const remove = addToLayer(container, field);
  field.value = text;
  field.select();
  try {
    return document.execCommand("copy");
  } catch {
    return false;
  } finally {
    remove();
  }
}
