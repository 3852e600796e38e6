import type { CodeBlock } from "@fenceline/client";
import { findBlocks, toCodeBlock } from "@fenceline/client/internal";
import { check } from "../check.ts";
import { DEFAULTS, mergeOptions } from "../options.ts";
import { Session } from "../session.ts";
import { startEditor } from "../start-editor.ts";
import type { Editor, EditorOptions } from "../types.ts";
import { adoptLines } from "./adopt-lines.ts";
import { restUntilUsed } from "./rest.ts";

const editors = /* @__PURE__ */ new WeakMap<Element, Editor>();

/**
 * Makes a rendered block editable where it stands. Takes a block from `forEachCodeBlock`, its `<pre>`, or an
 * element around it. Options default to how it was rendered. A second call sets options on the same editor.
 */
export function makeEditable(block: CodeBlock | Element, options: EditorOptions = {}): Editor {
  const root = (block as CodeBlock)?.container ?? block;
  const container = (root?.nodeType && findBlocks(root)[0]) as HTMLPreElement;
  check(container?.querySelector?.(":scope>code .fl-line"), "The block", "one that Fenceline rendered", block);
  const editor = editors.get(container) ?? takeOver(toCodeBlock(container), options);
  editor.setOptions(options);
  return editor;
}

function takeOver(block: CodeBlock, options: EditorOptions): Editor {
  const { container, wrapper, code, language } = block;
  const { classList, dataset } = container;
  const built = mergeOptions(DEFAULTS, {
    language,
    lineNumbers: classList.contains("fl-numbers"),
    lineNumberStart: Number(wrapper.querySelector<HTMLElement>("[data-line]")?.dataset.line ?? 1),
    wordWrap: classList.contains("fl-wrap"),
    tabSize: Number(dataset.tabSize ?? DEFAULTS.tabSize),
    insertSpaces: !/^\t/m.test(code),
  });
  // Bad options must throw while the block is still untouched.
  const { highlight, autofocus } = mergeOptions(built, options);
  const session = new Session(container, wrapper, { ...built, highlight, autofocus }, code);
  // The size that the build measured will not hold once the text changes.
  delete wrapper.dataset.rows;
  session.colourer.builtLanguage = language;
  session.minDigits = Number(dataset.digits ?? 2);
  restUntilUsed(session, adoptLines(session, [...block.lines]));
  session.events.on("destroy", () => {
    editors.delete(container);
    container.tabIndex = 0;
    classList.remove("fl-editor", "fl-editing");
  });
  const editor = startEditor(session);
  editors.set(container, editor);
  return editor;
}
