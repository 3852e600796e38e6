import type { BlockDefaults, BlockOptions } from "../options/types.ts";

type LineOption = "hide" | "highlight" | "ins" | "del" | "error";

/** A fence while a preset translates it. A line that is not wanted is hidden, so that the others keep their numbers. */
export class Draft {
  /** What the fence itself says. */
  readonly options: BlockDefaults;
  readonly defaults: Readonly<BlockDefaults>;
  lines: string[];
  private readonly added = new Map<LineOption, Set<number>>();

  constructor(options: BlockDefaults, defaults: Readonly<BlockDefaults>, code: string) {
    this.options = options;
    this.defaults = defaults;
    this.lines = code.replace(/^\ufeff|(?:\r\n?|\n)$/g, "").split(/\r\n?|\n/);
  }

  get language(): string {
    return this.setting("language")?.toLowerCase() ?? "";
  }

  /** An option as the block will have it. */
  setting<Name extends keyof BlockDefaults>(name: Name): BlockDefaults[Name] {
    return this.options[name] ?? this.defaults[name];
  }

  /** Adds a line, counted from 0, to an option's set. */
  add(option: LineOption, index: number): void {
    if (index >= this.lines.length) return;
    this.added.set(option, (this.added.get(option) ?? new Set<number>()).add(index + 1));
  }

  isHidden(index: number): boolean {
    return this.added.get("hide")?.has(index + 1) ?? false;
  }

  /** Gives lines, counted from 0, a class. */
  addLineClass(indices: number[], name: string): void {
    const lines = indices.filter((index) => index < this.lines.length).map((index) => index + 1);
    if (lines.length > 0) this.options.lineClasses = [...(this.setting("lineClasses") ?? []), { lines, class: name }];
  }

  addClass(name: string): void {
    this.options.class = `${this.options.class ?? ""} ${name}`.trim();
  }

  finish(): BlockOptions {
    const { options } = this;
    for (const [option, numbers] of this.added)
      options[option] = [this.setting(option) ?? [], ...numbers].flat().join();
    return Object.assign({}, options, { code: `${this.lines.join("\n")}\n` });
  }
}
