/** Messages quote names and text from files, which must neither break the line nor steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, "\ufffd");
}

export function say(message: string): void {
  // The library's advice names an option, and here it is a flag.
  const advised = message.replace("the option limits: { sourceLength: … }", "--max-length");
  process.stderr.write(`fenceline: ${printable(advised)}\n`);
}
