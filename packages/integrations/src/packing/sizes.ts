// A block's rows and columns are numbers that gzip cannot shorten, and that its text tells.

const UNSIZED = "<code data-rows>";

function sizedTag(inside: string): string {
  const lines = inside
    .replace(/<[^>]*>/g, "")
    .replace(/&\w+;/g, "&")
    .split("\n");
  const columns = lines.reduce((most, { length }) => Math.max(most, length), 0);
  return `<code data-rows="${lines.length}" data-columns="${columns}">`;
}

/** Leaves out each size that `withSizes` would give back. */
export function withoutSizes(html: string): string {
  return html.replace(/(<code data-rows=[^>]*>)(.*?)(?=<\/code>)/gs, (whole, tag, inside) =>
    tag === sizedTag(inside) ? UNSIZED + inside : whole,
  );
}

export function withSizes(html: string): string {
  return html.replace(/<code data-rows>(.*?)(?=<\/code>)/gs, (_, inside) => sizedTag(inside) + inside);
}
