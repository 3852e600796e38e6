/** Blocks such as a manual has, written for this benchmark: the standard library, the DOM, generics and each notation. */
export const SAMPLES: string[] = [
  `interface User { name: string; age: number }
const users: User[] = [{ name: "Ana", age: 31 }];
const names = users.map((user) => user.name.toUpperCase());
console.log(names.join(", "));`,

  `async function load(url: string) {
  const response = await fetch(url, { method: "GET" });
  if (!response.ok) throw new Error(response.statusText);
  return response.json();
}`,

  `type Getters<T> = { [K in keyof T as \`get\${Capitalize<string & K>}\`]: () => T[K] };
type Point = Getters<{ x: number; y: number }>;
//   ^?`,

  `// @errors: 2345
function greet(person: string, date: Date) {
  return \`Hello \${person}, today is \${date.toDateString()}\`;
}
greet("Ana", Date());`,

  `declare const text: string;
// ---cut---
const counts = new Map<string, number>();
for (const word of text.split(" ")) counts.set(word, (counts.get(word) ?? 0) + 1);
const [top] = [...counts].sort((a, b) => b[1] - a[1]);
//     ^?`,

  `// @filename: money.ts
/** Writes cents as euros. */
export const format = (cents: number) => \`€\${(cents / 100).toFixed(2)}\`;
// @filename: index.ts
// ---cut---
import { format } from "./money";

const label = format(1250);`,

  `const button = document.querySelector("button");
button?.addEventListener("click", (event) => {
  event.preventDefault();
  button.classList.toggle("open");
});`,

  `class Queue<T> {
  private items: T[] = [];
  add(item: T): this {
    this.items.push(item);
    return this;
  }
  take(): T | undefined {
    return this.items.shift();
  }
}
const next = new Queue<number>().add(1).take();`,

  `type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };

function area(shape: Shape): number {
  if (shape.kind === "circle") return Math.PI * shape.radius ** 2;
  return shape.side * shape.side;
  //     ^^^^^
}`,

  `// @noErrors
const settings = { retries: 3, retryDelay: 200, verbose: false } as const;
settings.re
//         ^|`,

  `const wait = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
const results = await Promise.allSettled([wait(10), wait(20)]);
const failed = results.filter((result) => result.status === "rejected");`,

  `const url = new URL("/search", location.origin);
url.searchParams.set("q", "types");
const saved = JSON.stringify({ url: url.href, at: Date.now() });
localStorage.setItem("last", saved);`,
];
