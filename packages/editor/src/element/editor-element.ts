import { listen } from "@fenceline/client/internal";
import { createEditor } from "../create-editor.ts";
import { addLayer, PRIORITY } from "../keys/layers.ts";
import { sessionOf } from "../session.ts";
import { toLineFeeds } from "../text/edits.ts";
import type { Editor, EditorOptions } from "../types.ts";
import { attributeOf, type Reflected, readProperty, reflectedKeys, writeProperty } from "./attributes.ts";

/** `<fenceline-editor>`. Its option properties reflect attributes: `tabSize` is `tab-size`, `readOnly` is `readonly`. */
export interface EditorElement extends HTMLElement, Required<Pick<EditorOptions, Exclude<Reflected, "language">>> {
  language: string;
  /** The text now. The `value` attribute, or else the element's own text, is what a form resets to. */
  value: string;
  /** There while the element is in a page. */
  readonly editor: Editor | undefined;
  readonly form: HTMLFormElement | null;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  checkValidity(): boolean;
  reportValidity(): boolean;
  setCustomValidity(message: string): void;
}

/** Registers `<fenceline-editor>`, or another name. A second call, or one on a server, does nothing. */
export function defineEditorElement(name = "fenceline-editor"): void {
  if (globalThis.customElements && !customElements.get(name)) customElements.define(name, createElementClass());
}

/** In a function, because a server has no `HTMLElement`. There is no shadow root, so the page's theme applies. */
function createElementClass(): CustomElementConstructor {
  const keys = reflectedKeys();

  class FencelineEditor extends HTMLElement {
    static formAssociated = true;
    static observedAttributes = ["value", "aria-label", ...keys.map(attributeOf)];
    editor: Editor | undefined;
    readonly #internals = this.attachInternals();
    /** The text while there is no editor. */
    #value: string | undefined;
    #ownText: string | undefined;

    constructor() {
      super();
      // A click on a label arrives here.
      listen(this, { click: ({ target }) => target === this && this.focus() });
    }

    get value(): string {
      return this.editor?.value ?? this.#value ?? this.#initial;
    }

    set value(value: string) {
      this.#value = toLineFeeds(String(value ?? ""));
      if (this.editor) this.editor.value = this.#value;
    }

    get #initial(): string {
      // As in a textarea, a line end after the opening tag is not content.
      return this.getAttribute("value") ?? this.#ownText ?? (this.textContent as string).replace(/^\n|\n[ \t]*$/g, "");
    }

    override focus(): void {
      this.editor?.focus();
    }

    override blur(): void {
      this.editor?.textarea.blur();
    }

    setCustomValidity(message: string): void {
      this.editor?.textarea.setCustomValidity(message);
      this.#tellForm();
    }

    connectedCallback(): void {
      if (this.editor) this.#configure(keys);
      else if (document.readyState !== "loading" || this.firstChild || this.hasAttribute("value")) this.#start();
      // The parser has not reached the element's text yet.
      else document.addEventListener("DOMContentLoaded", () => this.isConnected && this.connectedCallback());
    }

    disconnectedCallback(): void {
      // An element that is only being moved is back by then, and keeps its history and markers.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#value = this.value;
        this.editor?.destroy();
        this.editor = undefined;
      });
    }

    attributeChangedCallback(attribute: string, _old: string | null, text: string | null): void {
      if (attribute === "value") this.value = text ?? "";
      else this.#configure(keys.filter((key) => attributeOf(key) === attribute));
    }

    formDisabledCallback(): void {
      this.#configure([]);
    }

    formResetCallback(): void {
      this.value = this.#initial;
    }

    formStateRestoreCallback(value: string): void {
      this.value = value;
    }

    #start(): void {
      // A property set before the element was defined hides the accessor.
      for (const key of ["value", ...keys].filter((name) => Object.hasOwn(this, name))) {
        const value = Reflect.get(this, key);
        Reflect.deleteProperty(this, key);
        Reflect.set(this, key, value);
      }
      const { value } = this;
      this.#ownText ??= this.#initial;
      this.replaceChildren();
      // The element is the form's control, so its textarea belongs to no form.
      const editor = createEditor(this, { value, form: "", autofocus: this.autofocus });
      const session = sessionOf(editor);
      const stop = (event: Event): void => event.stopPropagation();
      this.editor = editor;
      this.#configure(keys);
      listen(editor.textarea, { input: stop, change: stop });
      session.commands.set("submit", () => this.#submit());
      addLayer(session, { "Ctrl+Enter": "submit", "Mod+Enter": "submit" }, PRIORITY.builtIn);
      editor.on("change", (detail) => {
        this.#tellForm();
        if (detail.source === "api") return;
        for (const type of ["input", "change"])
          this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
      });
    }

    /** Only what changed, so that options set on the editor itself last. */
    #configure(changed: Reflected[]): void {
      if (!this.editor) return;
      const labels = [...this.#internals.labels].flatMap((label) =>
        [...label.childNodes].filter((node) => !node.contains(this)),
      );
      const labelled = labels
        .map((node) => node.textContent)
        .join("")
        .trim();
      this.editor.setOptions({
        ...Object.fromEntries(changed.map((key) => [key, readProperty(this, key)])),
        name: undefined,
        label: this.getAttribute("label") || this.getAttribute("aria-label") || labelled || undefined,
        disabled: this.matches(":disabled"),
      });
      this.#tellForm();
    }

    #tellForm(): void {
      const field = this.editor?.textarea;
      this.#internals.setFormValue(this.value);
      if (field) this.#internals.setValidity(field.willValidate ? field.validity : {}, field.validationMessage, field);
    }

    #submit(): void {
      const { form } = this.#internals;
      // A form gets its own event, and would otherwise hear of one submission twice.
      const init = { detail: { value: this.value }, bubbles: !form, cancelable: true };
      if (this.dispatchEvent(new CustomEvent("submit", init))) form?.requestSubmit();
    }

    static {
      const define = (key: string, accessors: PropertyDescriptor & ThisType<FencelineEditor>): unknown =>
        Object.defineProperty(FencelineEditor.prototype, key, accessors);
      for (const key of keys) {
        define(key, {
          get() {
            return readProperty(this, key);
          },
          set(value) {
            writeProperty(this, key, value);
          },
        });
      }
      for (const key of ["form", "validity", "validationMessage", "checkValidity", "reportValidity"] as const) {
        define(key, {
          get() {
            const member = this.#internals[key];
            return typeof member === "function" ? member.bind(this.#internals) : member;
          },
        });
      }
    }
  }
  return FencelineEditor;
}
