/** What `include` tells later plugins, in `meta.included`, of the file that a block's code came from. */
export class Included {
  readonly path: string;
  /** All of the file. */
  readonly lines: string[];
  /** For each line of the block, its index in the file. */
  readonly rows: number[];
  /** The block's code, by which to tell whether another plugin has replaced it since. */
  readonly code: string;

  constructor(path: string, lines: string[], rows: number[], code: string) {
    this.path = path;
    this.lines = lines;
    this.rows = rows;
    this.code = code;
  }
}
