import { create } from "@fenceline/client/internal";
import type { Session } from "../session.ts";
import { addNote, openNotesAtCaret } from "../view/notes.ts";
import { setAttribute } from "../view/set-attribute.ts";
import { wrapColumns } from "../view/text-nodes.ts";
import type { Row } from "../view/view.ts";

/**
 * Makes the built lines the view's rows, untouched. Returns the function that lays them out as a
 * textarea does: one below the other, with nothing between.
 */
export function adoptLines(session: Session, lines: HTMLElement[]): () => void {
  const { view, container } = session;
  const prefixes = new Map<Row, string | null | undefined>();
  const notes = new Map<Row, Element[]>();
  view.rows = lines.map((element, index) => {
    const copy = element.cloneNode(true) as Element;
    // Left by an earlier editor, or by a hover.
    const kept = [...copy.querySelectorAll(".fl-note")];
    copy.querySelector(".fl-notes")?.remove();
    const built = copy.innerHTML.replace(/\n$/, "").replace(/ active-(?:bracket|tagname)(?=")/g, "");
    const row = { element, text: session.lines.texts[index], built, ended: index < lines.length - 1 };
    prefixes.set(row, element.querySelector(".fl-prefix")?.textContent);
    notes.set(row, kept);
    return row;
  });

  view.afterDraw = (row) => {
    const { element, text } = row;
    const prefix = prefixes.get(row);
    // The copy button goes by this to leave out a typed prompt or sign.
    if (prefix && row.built === undefined && text.startsWith(prefix)) {
      wrapColumns(element, 0, prefix.length, create("span", { class: "fl-prefix" }));
    }
    if (container.matches(".fl-guides") && row.built === undefined) {
      const width = text.replaceAll("\t", " ".repeat(session.settings.tabSize)).search(/[^ ]|$/);
      setAttribute(element, "data-indent", width > 0 && width);
      setAttribute(element, "data-indent-from", false);
    }
    for (const note of notes.get(row) ?? []) addNote(row, note);
  };

  return () => {
    const rowOf = new Map<Element, Row>(view.rows.map((row) => [row.element, row]));
    const parts = [...view.code.querySelectorAll(".fl-line,.fl-label,:not(.fl-notes)>.fl-note")];
    parts.forEach((part, index) => {
      if (rowOf.has(part)) return;
      // A label stands above its line, and a note below.
      const candidates = part.matches(".fl-label") ? parts.slice(index) : parts.slice(0, index).reverse();
      const row = rowOf.get(candidates.find((other) => rowOf.has(other)) as Element) as Row;
      part.classList.replace("fl-label", "fl-note");
      notes.get(row)?.push(part);
      view.draw(row);
    });
    for (const fold of view.code.querySelectorAll(".fl-fold")) fold.replaceWith(...fold.querySelectorAll(".fl-line"));
    // The client hides folded lines, and a command's button would not follow the edits.
    for (const line of lines) line.hidden = false;
    for (const button of view.code.querySelectorAll(".fl-command")) button.remove();
    const prompt = view.code.querySelector<HTMLElement>("[data-prompt]")?.dataset.prompt;
    if (prompt) view.code.style.setProperty("--_prompt-width", `${prompt.length + 1}ch`);
    if (container.matches(".fl-numbers:not(.fl-counted)")) keepNumbering(lines);
    container.classList.remove("fl-hang");
    container.classList.add("fl-editing", "fl-counted");
    openNotesAtCaret(session);
  };
}

/** A diff has lines with no number, and jumps at each hunk. */
function keepNumbering(lines: HTMLElement[]): void {
  let next: number | undefined;
  for (const { dataset, style, classList } of lines) {
    const number = Number(dataset.line);
    if (!dataset.line) classList.add("fl-unnumbered");
    else {
      if (number !== (next ?? number)) style.counterSet = `fl-line ${number}`;
      next = number + 1;
    }
  }
}
