import { select } from "./controls.ts";
import { EXAMPLES } from "./examples.ts";
import { themeNames } from "./themes.ts";

export function playground(): string {
  return `<div class="toolbar">
${select("example", "Example", Object.keys(EXAMPLES))}${select("theme", "Theme", themeNames())}
<button id="share" type="button">Copy link</button><span id="shared" role="status"></span>
</div>
<div class="panes">
<div><p class="pane-title">Markdown</p><div id="source"></div></div>
<div>
<div id="views" class="pane-title" role="radiogroup" aria-label="Show">
<label><input type="radio" name="view" value="result" checked> Result</label>
<label><input type="radio" name="view" value="html"> HTML</label>
<span id="size"></span>
</div>
<ul id="warnings" aria-live="polite"></ul><div id="preview"></div><div id="html" hidden></div>
</div>
</div>`;
}
