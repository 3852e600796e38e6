// Loaded with the tokenizer. It imports only types from the rest, so that the editor stays one file.
import type { Ends } from "../text/edits.ts";
import type { Lines } from "../text/lines.ts";
import type { Edit, EditorSelection } from "../types.ts";
import { commentSignsOf } from "./comment-signs.ts";

/** The part of a session that this needs. */
interface Commentable {
  readonly lines: Lines;
  readonly view: { readonly rows: readonly { element: Element }[] };
  readonly selection: EditorSelection;
  edit(edits: Edit[], ends?: Ends): boolean;
}

const indentWidth = (text: string): number => text.search(/\S|$/);

/** The language of a line that lies wholly within a `<script>`, a `<style>` or a fence. */
function embeddedLanguage(line: Element): string | undefined {
  const embedded = [...line.querySelectorAll('[class*="language-"]')].findLast(
    ({ textContent }) => textContent?.trim() === line.textContent?.trim(),
  );
  return /\blanguage-(\S+)/.exec(embedded?.className ?? "")?.[1];
}

/** Comments the selected lines out, or back in if all of them are comments. Blank lines among them stay as they are. */
export function toggleComment(session: Commentable, selected: number[], editorLanguage: string): boolean {
  const { texts, starts } = session.lines;
  const filled = selected.filter((row) => texts[row].trim());
  const rows = filled.length > 0 ? filled : selected;
  const language =
    embeddedLanguage(session.view.rows[rows[rows.length - 1]].element) ?? editorLanguage.replace(/^diff-/, "");
  const [open, close = ""] = commentSignsOf(language);
  const undoes = rows.every(
    (row) => texts[row].trim().startsWith(open) && texts[row].trim().slice(open.length).endsWith(close),
  );
  const margin = rows.reduce((least, row) => Math.min(least, indentWidth(texts[row])), Infinity);

  const edits = rows.flatMap((row): Edit[] => {
    const text = texts[row];
    const edit = (from: number, to: number, put = ""): Edit => ({
      start: starts[row] + from,
      end: starts[row] + to,
      text: put,
    });
    if (!undoes) return [edit(text.length, text.length, close && ` ${close}`), edit(margin, margin, `${open} `)];
    const start = indentWidth(text);
    const end = close ? text.trimEnd().length : text.length;
    const inside = text.slice(start + open.length, end - close.length);
    const head = open.length + Number(inside[0] === " ");
    const tail = close.length + Number(close !== "" && inside.length > 1 && inside.endsWith(" "));
    return [edit(end - tail, end), edit(start, start + head)];
  });
  // A caret at the sign's place goes into the comment.
  const { start, end } = session.selection;
  const caret = start + open.length + 1;
  const entersComment = !undoes && start === end && start === starts[rows[0]] + margin;
  return session.edit(
    edits.filter((edit) => edit.text || edit.start < edit.end),
    entersComment ? [caret, caret] : undefined,
  );
}
