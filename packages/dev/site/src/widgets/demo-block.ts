import type { BlockOptions } from "fenceline";

/** The boolean options that the first page can switch, and how each starts. */
export const SWITCHES = {
  lineNumbers: true,
  guideIndents: true,
  rainbowBrackets: true,
  wordWrap: false,
  showInvisibles: false,
};

export const DEMO: BlockOptions = {
  language: "tsx",
  title: "Basket.tsx",
  id: "basket",
  highlight: "3",
  marks: [
    { text: "useMemo", description: "Recomputes only when one of its dependencies changes." },
    { text: "reduce", description: "Folds a list into one value." },
  ],
  code: `export function Basket({ items }: { items: Item[] }) {
  // Hover over brackets, tags and dotted words. Click a pair to pin it.
  const total = useMemo(() => items.reduce(addPrice, 0), [items]);

  return (
    <section aria-label="Basket">
      {items.map((item) => (
        <Row key={item.id} {...item} onRemove={() => basket.remove(item.id)} onChange={basket.update} />
      ))}
      <strong>{\`€\${total.toFixed(2)}\`}</strong>
    </section>
  );
}`,
};
