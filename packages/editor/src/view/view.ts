import { create } from "@fenceline/client/internal";

/** One line in the page. */
export interface Row {
  element: HTMLElement;
  text: string;
  /** What the highlighter last made of it. Unset for a line from the build that has not been compared yet. */
  html?: string;
  /** The HTML from the build, which stays until the line or its colours change. */
  built?: string;
  /** It holds its line end, as every line but the last does. */
  ended?: boolean;
  /** Says which markers are drawn on it. */
  marked?: string;
}

/** The coloured lines beneath the textarea. */
export class View {
  declare readonly code: HTMLElement;
  rows: Row[] = [];
  /** Runs when a row's content has been replaced. */
  declare afterDraw?: (row: Row) => void;
  readonly #template = create("template", {});

  constructor(code: HTMLElement) {
    this.code = code;
  }

  /**
   * Gives the view one row for each text, when rows before `first` and the last `tail` rows are
   * unchanged. An element stays with its text, so that a highlighted line moves when it is pushed down.
   */
  match(texts: string[], first = 0, tail = 0): void {
    const { rows } = this;
    let start = first;
    let oldEnd = rows.length - tail;
    let newEnd = texts.length - tail;
    while (start < oldEnd && start < newEnd && rows[start].text === texts[start]) start++;
    for (; start < oldEnd && start < newEnd && rows[oldEnd - 1].text === texts[newEnd - 1]; oldEnd--) newEnd--;

    const added = new DocumentFragment();
    const middle = texts.slice(start, newEnd).map((text, index): Row => {
      const reused = start + index < oldEnd ? rows[start + index] : undefined;
      if (reused?.text === text) return reused;
      const row = reused ?? { element: added.appendChild(create("span", { class: "fl-line" })) };
      return Object.assign(row, { text, html: "\n", built: undefined });
    });
    for (const { element } of rows.slice(newEnd, oldEnd)) element.remove();
    if (oldEnd > 0) newEnd > oldEnd && rows[oldEnd - 1].element.after(added);
    else this.code.prepend(added);
    this.rows = rows.slice(0, start).concat(middle, rows.slice(oldEnd));
  }

  /** Draws the rows whose HTML differs. Without any HTML, lines are plain unless the build coloured them. */
  paint(lines: string[] | undefined): void {
    const last = this.rows.length - 1;
    this.rows.forEach((row, index) => {
      const html = lines?.[index] ?? (row.built === undefined ? "" : row.html);
      const recoloured = row.html !== undefined && row.html !== html;
      const stale = recoloured || row.ended !== index < last;
      if (recoloured) row.built = undefined;
      row.html = html;
      row.ended = index < last;
      if (stale) this.draw(row);
    });
  }

  draw(row: Row): void {
    const { content } = this.#template;
    this.#template.innerHTML = row.built ?? row.html ?? "";
    // A template is inert. HTML with any other text would misplace the caret, or is code that was not escaped.
    row.element.replaceChildren(content.textContent === row.text && row.text ? content : row.text);
    if (row.ended) row.element.append("\n");
    row.marked = undefined;
    this.afterDraw?.(row);
  }
}
