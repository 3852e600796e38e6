/** What a figure must reach, and what we hope for. */
export interface Target {
  atLeast?: number;
  atMost?: number;
  aim?: number;
}

export function heading(text: string): void {
  console.log(`\n${text}`);
}

export function row(
  label: string,
  value: number,
  unit: string,
  detail = "",
  { atLeast, atMost, aim }: Target = {},
): void {
  const must = atLeast ?? atMost;
  const verdict = (bound: number): string =>
    (atLeast === undefined ? value <= bound : value >= bound) ? "met" : "MISSED";
  const notes = [
    must !== undefined && `must ${atLeast === undefined ? "≤" : "≥"} ${must}: ${verdict(must)}`,
    aim !== undefined && `aim ${aim}: ${verdict(aim).toLowerCase()}`,
  ];
  console.log(
    `  ${label.padEnd(44)}${(value.toFixed(2) + unit).padStart(10)}  ${detail.padEnd(26)}${notes.filter(Boolean).join("; ")}`.trimEnd(),
  );
}

export const ms = (value: number): string => `${value.toFixed(1)} ms`;
