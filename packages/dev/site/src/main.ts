// Usage: npm start [-- --no-serve] [-- --port NUMBER]
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { serve } from "@fenceline/testing/server";
import { buildSite } from "./build.ts";

const DEFAULT_PORT = 4173;
const outdir = fileURLToPath(new URL("../dist", import.meta.url));

try {
  const { values } = parseArgs({ options: { "no-serve": { type: "boolean" }, port: { type: "string" } } });
  await buildSite(outdir);
  console.log(`Built the manual in ${relative(".", outdir)}`);
  if (!values["no-serve"]) {
    // Unless a port was asked for, any free one will do.
    const server = await (values.port
      ? serve(outdir, Number(values.port))
      : serve(outdir, DEFAULT_PORT).catch(() => serve(outdir)));
    console.log(`Serving it at ${server.origin}`);
  }
} catch (error) {
  console.error([(error as { file?: string }).file, String(error)].filter(Boolean).join(":"));
  process.exit(1);
}
