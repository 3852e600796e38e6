/** Cuts a highlighter's HTML into lines, opening again on each line the elements that reach into it. */
export function splitHtml(html: string): string[] {
  const open: string[] = [];
  // The parser closes what a line leaves open.
  return html.split(/\n|<br ?\/?>/).map((line) => {
    const whole = open.join("") + line;
    for (const [tag] of line.matchAll(/<[^<>]*>/g)) {
      if (tag[1] === "/") open.pop();
      else open.push(tag);
    }
    return whole;
  });
}
