/** A checkbox for each option, as it starts. */
export function switches(options: Record<string, boolean>): string {
  const boxes = Object.entries(options).map(
    ([name, on]) => `<label><input type="checkbox" name="${name}"${on ? " checked" : ""}> ${name}</label>`,
  );
  return `<form id="switches" class="toolbar" aria-label="Options" autocomplete="off">${boxes.join("")}</form>`;
}

export function select(id: string, label: string, choices: string[]): string {
  const options = choices.map((choice) => `<option>${choice}</option>`);
  return `<label>${label} <select id="${id}" autocomplete="off">${options.join("")}</select></label>`;
}
