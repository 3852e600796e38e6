// `fenceline --site` on what Debian's generators write from fixtures/generators.
import type { HostCheck } from "../check.ts";
import type { Project } from "../project.ts";
import { aptInstall } from "./apt.ts";
import { type BuiltSite, checkBuiltSite } from "./built-site.ts";
import { asciidoctor, pandoc } from "./documents.ts";
import { hugo, jekyll } from "./hugo-and-jekyll.ts";
import { material, mkDocs, sphinx } from "./python.ts";

function generator(name: string, packages: string[], sitesOf: (project: Project) => BuiltSite[]): HostCheck {
  return {
    name,
    fixture: "generators",
    async run(project, browser) {
      await aptInstall(...packages);
      for (const site of sitesOf(project)) await checkBuiltSite(site, project, browser);
    },
  };
}

export const checks: HostCheck[] = [
  generator("hugo", ["hugo"], hugo),
  generator("jekyll", ["jekyll"], jekyll),
  generator("mkdocs", ["mkdocs", "python3-pymdownx"], mkDocs),
  generator("material", ["mkdocs", "mkdocs-material", "python3-pymdownx"], material),
  generator("sphinx", ["python3-sphinx"], sphinx),
  generator("asciidoctor", ["asciidoctor", "ruby-rouge", "ruby-pygments.rb", "ruby-coderay"], asciidoctor),
  generator("pandoc", ["pandoc"], pandoc),
];
