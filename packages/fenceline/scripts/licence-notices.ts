import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** The licence of each package that these bundled files belong to. Throws if one has none. */
export function licenceNotices(files: Iterable<string>): string {
  const folders = new Set([...files].flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} is bundled, and has no licence file to ship with it.`);
    return `== ${name} ${version} ==\n\n${readFileSync(join(folder, licence), "utf8").trim()}\n`;
  });
  return ["Fenceline bundles code from these packages.\n", ...new Set(notices.sort())].join("\n");
}
