const SAMPLES = {
  "tsx [TSX] lineNumbers {6}": `import { useState } from "react";

/** Counts clicks, up to a limit. */
export function Counter({ limit = 10 }: Props) {
  const [count, setCount] = useState<number>(0);
  const label = \`\${count} of \${limit}\`;
  return (
    <button className="counter" onClick={() => setCount(count + 1)}>
      {count < limit ? label : <Done />}
    </button>
  );
}`,
  "python [Python] lineNumbers": `from dataclasses import dataclass

@dataclass(frozen=True)
class Order:
    """One line of an invoice."""
    item: str
    cents: int = 0

    def __str__(self) -> str:
        # Whole euros only
        euros = round(self.cents / 100)
        return f"{self.item}: {euros}" if euros else "free"`,
  "bash [Shell] lineNumbers frame=code": `#!/usr/bin/env bash
set -euo pipefail

# Keeps a week of backups
backup() {
  local target="/srv/backups/$(date +%F).tar.gz"
  tar -czf "$target" "$1"
}

for folder in ~/sites/*; do
  [[ -d $folder ]] && backup "$folder"
done`,
  "diff-css [Diff] lineNumbers": ` /* A card in the grid */
 .card:hover > h2 {
-  color: #1a54c4;
+  color: var(--accent);
   margin-block: 0.5rem 1rem;
 }
 
 @media (width < 40rem) {
   .card {
+    padding: 0 !important;
   }
 }`,
};

/** One group of tabs, each of twelve lines, so that the page keeps its height. */
export const THEME_SAMPLES = Object.entries(SAMPLES)
  .map(([info, code]) => `\`\`\`${info} group=theme-sample\n${code}\n\`\`\``)
  .join("\n\n");
