import { checkType } from "../check.ts";
import { languageName, type Settings } from "../options.ts";
import type { Lines } from "../text/lines.ts";
import { splitHtml } from "./split-html.ts";

/** Shared by all editors. The tokenizer comes with the first grammar: plain text and `highlight` need neither. */
let engine: Engine | undefined;

type Engine = typeof import("./engine.ts");

async function loadEngine(): Promise<void> {
  engine = await import("./engine.ts");
}

/** Runs an action at once, or as soon as what it needs has been fetched. */
export function withEngine(action: (loaded: Engine) => boolean): boolean {
  if (engine) return action(engine);
  loadEngine().then(() => withEngine(action));
  return true;
}

/** Makes the HTML of each line, loading what that needs. */
export class Colourer {
  #loading: Promise<unknown> | undefined;
  /** A name that the build has already warned of, if it is unknown. */
  builtLanguage: string | undefined;
  readonly #awaited = new Set<string>();
  readonly #repaint: () => void;

  constructor(repaint: () => void) {
    this.#repaint = repaint;
  }

  /** Nothing means plain text, for now or for good. A highlighter that fails must not stop the typing. */
  colour(lines: Lines, settings: Settings): string[] | undefined {
    const { highlight, language } = settings;
    const name = languageName(settings);
    try {
      if (highlight) {
        const html = highlight(lines.value, name);
        checkType('The result of "highlight"', html, "string");
        return splitHtml(html);
      }
      if (name === "text") return undefined;
      if (engine) {
        return engine.colourLines(lines, typeof language === "string" ? name : language, (wanted, load) =>
          this.#load(wanted, () => load(wanted === name && name !== this.builtLanguage)),
        );
      }
      this.#load("", loadEngine);
    } catch (error) {
      reportError(error);
    }
    return undefined;
  }

  /** Asks once, so that a grammar that cannot be had is not fetched again for each key. */
  #load(name: string, load: () => Promise<void>): void {
    if (this.#awaited.has(name)) return;
    this.#awaited.add(name);
    const loading = load().catch((error) => console.warn("fenceline: A grammar failed to load.", error));
    this.#loading = Promise.all([this.#loading, loading.then(this.#repaint)]);
  }

  /** A repaint can ask for more: the tokenizer, then Markdown, then the languages of its fences. */
  async settle(): Promise<void> {
    for (let seen: unknown; seen !== this.#loading; await seen) seen = this.#loading;
  }
}
