const fence = (info: string, code: string): string => `\`\`\`${info}\n${code}\n\`\`\``;

const TOUR = [
  fence(
    'ts title="clamp.ts" lineNumbers {2} "max"',
    "export function clamp(n: number, max = 1) {\n  return Math.min(n, max);\n}",
  ),
  fence("console", "$ npm test\n3 passed"),
  fence("diff-css", " .card {\n-  gap: 8px;\n+  gap: 1rem;\n }"),
];

const NOTES = fence(
  'python lineNumbers collapse={1-3} error={"Fails when rows is empty":6} describe={"Decimal":"Exact, unlike float"}',
  `from dataclasses import dataclass
from decimal import Decimal

def mean(rows: list[Decimal]) -> Decimal:
    total = sum(rows)
    return total / len(rows)`,
);

const COMMENTS = fence(
  "js",
  `export default {
  port: 80, // [!code --]
  port: 443, // [!code ++]
  // highlight-next-line
  host: "0.0.0.0",
  debug: true, // [!code warning]
};`,
);

const TERMINALS = [
  fence(
    'bash title="Deploy" {promptUser: ana}{promptHost: web}{outputLines: 3} outputLanguage=json',
    'rsync -a dist/ /srv/site\ncurl -s localhost/health\n{ "status": "ok" }',
  ),
  fence("pycon", ">>> sorted(\"fence\")\n['c', 'e', 'e', 'f', 'n']"),
];

const TABS = [
  fence("sh npm2yarn", "npm install --save-dev vitest"),
  fence("go [Go] group=hello", 'fmt.Println("Hello")'),
  fence("rust [Rust] group=hello", 'println!("Hello");'),
];

const STRUCTURE = fence(
  "json guideIndents rainbowBrackets showInvisibles=trailing focus={3-5}",
  '{\n  "name": "shop",  \n  "routes": [\n    { "path": "/", "methods": ["GET"] }\n  ]\n}',
);

/** The playground's examples, as Markdown. */
export const EXAMPLES: Record<string, string> = {
  Tour: TOUR.join("\n\n"),
  "Notes and folds": NOTES,
  "Comments that mark": COMMENTS,
  Terminals: TERMINALS.join("\n\n"),
  Tabs: TABS.join("\n\n"),
  "Guides and brackets": STRUCTURE,
};
