// Each editor but the element starts as a rendered block, so the page does not move when its script arrives.
import { renderCodeBlock } from "fenceline";
import { switches } from "./controls.ts";

export function editor(): string {
  const code = `// This block is an editor. Type in it.
export function initials(name: string): string {
  const words = name.trim().split(/\\s+/);
  return words.map((word) => word[0].toUpperCase()).join("");
}`;
  const options = { lineNumbers: true, wordWrap: false, addClosing: true, autoIndent: true, readOnly: false };
  return `${switches(options)}${renderCodeBlock({ language: "ts", title: "initials.ts", lineNumbers: true, code })}`;
}

export function editorExtensions(): string {
  const code = `-- Mend the column's name, or press Ctrl+Space within it
SELECT orders.customer, SUM(orders.totl)
FROM orders
GROUP BY orders.customer;`;
  return renderCodeBlock({ language: "sql", title: "Markers, annotations and suggestions", lineNumbers: true, code });
}

export function editorElement(): string {
  return `<form id="try-element">
<label for="try-query">Query</label>
<fenceline-editor id="try-query" name="query" language="sql" line-numbers required>SELECT name
FROM customers
WHERE city = 'Lisbon';</fenceline-editor>
<div class="toolbar"><button>Submit</button><button type="reset">Reset</button><output aria-label="What the form sends"></output></div>
</form>`;
}
