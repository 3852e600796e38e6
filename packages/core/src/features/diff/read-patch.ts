export type Role = "context" | "inserted" | "deleted" | "header";

export interface PatchLine {
  role: Role;
  /** Of a hunk header: the number of the hunk's first line in the new file. */
  nextNumber?: number;
  /** Of a line in a merge's hunk, which has a column of signs for each parent. */
  signs?: number;
}

const HUNK = /^@@+ -\d{1,9}(?:,(\d+))? \+(\d{1,9})(?:,(\d+))? @@/;
/** What `git log` and `git format-patch` put between two commits. */
const BETWEEN_COMMITS = /^(?:commit|From) [\da-f]{7,64}(?: |$)|^-- $/;
const FILE = /^diff (?:--git|--cc|-\w+) /;

/** What each line of a unified diff is. The diff may be a real one, or a few signed lines written by hand. */
export function readPatch(lines: string[]): PatchLine[] {
  // Whatever comes before the first file, such as a commit message, is header.
  const hasFiles = lines.some((text) => FILE.test(text));
  let inHeader = hasFiles;
  let signs = 1;
  // Within a counted hunk, `--- x` is a removed line that began `-- x`.
  let oldLeft = 0;
  let newLeft = 0;
  let fileNamesEnd = -1;

  return lines.map((text, index): PatchLine => {
    if ((text.startsWith("@@") && text.includes("@@", 2)) || text.trim() === "@@") {
      const [counted, oldCount = 1, start, newCount = 1] = HUNK.exec(text) ?? [];
      [oldLeft, newLeft] = counted ? [Number(oldCount), Number(newCount)] : [0, 0];
      inHeader = false;
      signs = hasFiles && text.startsWith("@@@") ? text.search(/[^@]|$/) - 1 : 1;
      return { role: "header", nextNumber: counted ? Number(start) : undefined };
    }
    inHeader ||= FILE.test(text) || (hasFiles && oldLeft <= 0 && newLeft <= 0 && BETWEEN_COMMITS.test(text));
    if (
      (inHeader || (oldLeft <= 0 && newLeft <= 0)) &&
      text.startsWith("--- ") &&
      lines[index + 1]?.startsWith("+++ ")
    ) {
      fileNamesEnd = index + 1;
      inHeader = false;
    }
    if (inHeader || index <= fileNamesEnd || text.startsWith("\\ No newline")) return { role: "header" };

    const typed = text.slice(0, signs);
    const role = typed.includes("+") ? "inserted" : typed.includes("-") ? "deleted" : "context";
    if (role !== "inserted") oldLeft--;
    if (role !== "deleted") newLeft--;
    return signs > 1 ? { role, signs } : { role };
  });
}
