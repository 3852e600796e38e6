import { createRenderer } from "fenceline/core";
import javascript from "fenceline/languages/javascript";
import { find } from "./dom.ts";

const { renderCodeBlock } = createRenderer({ languages: [javascript] });

function choose(name: string): void {
  find("#theme-samples").className = `fl-theme-${name}`;
  const file = name === "default" ? "style" : `themes/${name}`;
  find("#theme-import").innerHTML = renderCodeBlock({ language: "js", code: `import "fenceline/${file}.css";` });
}

find("#theme-choices").addEventListener("change", ({ target }) => choose((target as HTMLInputElement).value));
choose("default");
