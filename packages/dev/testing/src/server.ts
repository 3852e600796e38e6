import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

const TYPES: Record<string, string> = {
  ".css": "text/css",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

export interface Server {
  origin: string;
  /** Served before the folder, by path. */
  files: Map<string, string>;
  close(): void;
}

/** Serves a folder on localhost, under the strictest content policy that we promise to work with. */
export async function serve(folder: string, port = 0): Promise<Server> {
  const files = new Map<string, string>();
  const server = createServer(async (request, response) => {
    // Parsing as a URL resolves every `..`, so the path stays within the folder.
    const { pathname } = new URL(`http://localhost${request.url}`);
    const path = pathname.endsWith("/") ? `${pathname}index.html` : pathname;
    const body = files.get(path) ?? (await readFile(join(folder, path)).catch(() => undefined));
    const type = TYPES[extname(path)] ?? "text/html";
    response.writeHead(body === undefined && path !== "/favicon.ico" ? 404 : 200, {
      "Content-Type": `${type}; charset=utf-8`,
      // On a worker's script it would also bind the worker.
      ...(type === "text/html" && { "Content-Security-Policy": "default-src 'self'" }),
    });
    response.end(body ?? "");
  });
  await new Promise<void>((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
  const close = (): void => {
    server.close();
    server.closeAllConnections();
  };
  return { origin: `http://localhost:${(server.address() as AddressInfo).port}`, files, close };
}
