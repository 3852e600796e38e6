import { create } from "@fenceline/client/internal";
import type { Session } from "../session.ts";
import { boxAt } from "../view/caret.ts";
import { setAttribute } from "../view/set-attribute.ts";

const GAP = 4;
let count = 0;

/** The listbox. The focus stays in the textarea, which names the active option to screen readers. */
export class SuggestionList {
  readonly element = create("div", {
    class: "fl-suggestions",
    role: "listbox",
    popover: "manual",
    id: `fl-suggestions-${++count}`,
  });
  active = 0;
  readonly #session: Session;

  constructor(session: Session, label: string) {
    this.#session = session;
    this.element.setAttribute("aria-label", label);
  }

  show(items: { label: string; detail?: string }[], offset: number): void {
    const { element } = this;
    const options = items.map(({ label, detail }, index) => {
      const option = create("div", { role: "option", id: `${element.id}-${index}` });
      option.append(label);
      if (detail) option.appendChild(create("span", { class: "fl-detail" })).append(" ", detail);
      return option;
    });
    element.replaceChildren(...options);
    if (!element.isConnected) {
      // Within the block for its colours, and in the top layer so that the block does not clip it.
      this.#session.container.append(element);
      element.showPopover?.();
    }
    setAttribute(this.#session.field, "aria-controls", element.id);
    this.place(offset);
    this.activate(0);
  }

  /** Wraps round at either end. */
  activate(index: number): void {
    const options = [...this.element.children];
    this.active = (index + options.length) % options.length;
    for (const option of options) setAttribute(option, "aria-selected", String(option === options[this.active]));
    options[this.active].scrollIntoView({ block: "nearest" });
    setAttribute(this.#session.field, "aria-activedescendant", options[this.active].id);
  }

  place(offset: number): void {
    const { style, offsetWidth, offsetHeight } = this.element;
    const { x, top, bottom } = boxAt(this.#session, offset);
    const above = bottom + offsetHeight + GAP > innerHeight && top > innerHeight - bottom;
    style.left = `${Math.max(GAP, Math.min(x, document.documentElement.clientWidth - offsetWidth - GAP))}px`;
    style.top = `${above ? top - offsetHeight - GAP : bottom + GAP}px`;
  }

  hide(): void {
    this.element.remove();
    for (const name of ["aria-controls", "aria-activedescendant"]) this.#session.field.removeAttribute(name);
  }
}
