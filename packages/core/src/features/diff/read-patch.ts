export type Role = "context" | "inserted" | "deleted" | "header";

export interface PatchLine {
  role: Role;
  /** Of a hunk header: the number of the hunk's first line in the new file. */
  nextNumber?: number;
}

const HUNK = /^@@+ -\d{1,9}(?:,(\d+))? \+(\d{1,9})(?:,(\d+))? @@/;
const FILE = /^diff (?:--git|--cc|-\w+) /;

/** What each line of a unified diff is. The diff may be a real one, or a few signed lines written by hand. */
export function readPatch(lines: string[]): PatchLine[] {
  // Whatever comes before the first file, such as a commit message, is header.
  let inHeader = lines.some((text) => FILE.test(text));
  // Within a counted hunk, `--- x` is a removed line that began `-- x`.
  let oldLeft = 0;
  let newLeft = 0;
  let fileNamesEnd = -1;

  return lines.map((text, index): PatchLine => {
    if ((text.startsWith("@@") && text.includes("@@", 2)) || text.trim() === "@@") {
      const [counted, oldCount = 1, start, newCount = 1] = HUNK.exec(text) ?? [];
      [oldLeft, newLeft] = counted ? [Number(oldCount), Number(newCount)] : [0, 0];
      inHeader = false;
      return { role: "header", nextNumber: counted ? Number(start) : undefined };
    }
    inHeader ||= FILE.test(text);
    if (
      (inHeader || (oldLeft <= 0 && newLeft <= 0)) &&
      text.startsWith("--- ") &&
      lines[index + 1]?.startsWith("+++ ")
    ) {
      fileNamesEnd = index + 1;
      inHeader = false;
    }
    if (inHeader || index <= fileNamesEnd || text.startsWith("\\ No newline")) return { role: "header" };

    const role = text[0] === "+" ? "inserted" : text[0] === "-" ? "deleted" : "context";
    if (role !== "inserted") oldLeft--;
    if (role !== "deleted") newLeft--;
    return { role };
  });
}
