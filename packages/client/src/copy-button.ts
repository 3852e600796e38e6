import type { CodeBlock, Undo } from "./code-block.ts";
import { textToCopy } from "./copy-text.ts";
import { childOf, create } from "./dom.ts";
import { addOverlay } from "./overlay.ts";

const FEEDBACK_MS = 2000;

/**
 * Adds a button that copies the block, in place of any that it has. The labels name the button,
 * and are shown and announced after a click.
 */
export function addCopyButton(
  block: CodeBlock,
  getCode: (block: CodeBlock) => string = textToCopy,
  label = "Copy code",
  copiedLabel = "Copied",
  failedLabel = "Could not copy",
): Undo {
  for (const old of childOf(block.container, ".fl-overlays")?.querySelectorAll(".fl-copy,.fl-status") ?? [])
    old.remove();
  const button = create("button", { class: "fl-copy", type: "button", "aria-label": label, title: label });
  const status = create("span", { class: "fl-status", role: "status", translate: "yes" });
  let timer: ReturnType<typeof setTimeout>;

  // A property, so that `hydrate` can tell a working button from a clone in a restored page.
  button.onclick = async () => {
    const text = getCode(block);
    let copied = true;
    status.textContent = "";
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      copied = copyBySelection(block, text);
      button.focus({ preventScroll: true });
    }
    button.dataset.state = copied ? "copied" : "failed";
    status.textContent = copied ? copiedLabel : failedLabel;
    clearTimeout(timer);
    timer = setTimeout(() => {
      delete button.dataset.state;
      status.textContent = "";
    }, FEEDBACK_MS);
  };

  addOverlay(block, status);
  const remove = addOverlay(block, button);
  return () => {
    status.remove();
    remove();
  };
}

/** For pages without the clipboard API, such as those served over plain HTTP. */
function copyBySelection(block: CodeBlock, text: string): boolean {
  const field = create("textarea", { class: "fl-clipboard", readonly: "" });
  const remove = addOverlay(block, field);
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
