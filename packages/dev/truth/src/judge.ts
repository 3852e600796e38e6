import type { Sample } from "./corpus.ts";
import type { Label, Oracle, Role } from "./oracle.ts";
import type { Shown } from "./shown.ts";

export interface LabelledSample extends Sample {
  labels: Label[];
}

export interface Verdict {
  /** Lines that are not blank. */
  lines: number;
  /** For each wrong line: where it is, and its first fault. */
  wrong: string[];
}

function isWrong(role: Role, shown: Shown): boolean {
  if (role === "either" || shown === "either") return false;
  if (role === "string" || role === "comment") return shown !== role;
  if (shown === "string" || shown === "comment") return true;
  return role === "keyword" ? shown === "plain" : role === "name" && shown === "keyword";
}

/** The samples that the parser accepts, with its labels. */
export async function labelSamples(oracle: Oracle, language: string, samples: Sample[]): Promise<LabelledSample[]> {
  const labelled: LabelledSample[] = [];
  for (const sample of samples) {
    const labels = await oracle.label(sample.text, language, sample.path);
    if (labels) labelled.push({ ...sample, labels });
  }
  return labelled;
}

export function judge(samples: LabelledSample[], show: (text: string) => Shown[]): Verdict {
  const verdict: Verdict = { lines: 0, wrong: [] };
  for (const { path, text, labels } of samples) {
    const roles = new Array<Role>(text.length).fill("code");
    for (const { start, end, role } of labels) roles.fill(role, start, end);
    const shown = show(text);
    let offset = 0;
    text.split("\n").forEach((line, index) => {
      if (line.trim()) verdict.lines++;
      for (let column = 0, at = offset; column < line.length; column++, at++) {
        if (!isWrong(roles[at], shown[at]) || !line[column].trim()) continue;
        const excerpt = `${line.slice(Math.max(0, column - 60), column).trimStart()}▸${line.slice(column, column + 60)}`;
        verdict.wrong.push(`${path}:${index + 1}: ${roles[at]} shown as ${shown[at]}: ${excerpt}`);
        break;
      }
      offset += line.length + 1;
    });
  }
  return verdict;
}
