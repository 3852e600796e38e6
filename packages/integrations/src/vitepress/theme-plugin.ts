import { importsOf } from "../host/package-files.ts";

interface Logger {
  warn(message: string): void;
}

const APP_ENTRY = /\/vitepress\/dist\/client\/app\/index\.js(?:\?|$)/;

/** A Vite plugin that loads the stylesheet and the client under any theme. */
export function themePlugin(onLogger: (logger: Logger) => void): object {
  return {
    name: "fenceline",
    enforce: "pre",
    configResolved: ({ logger }: { logger: Logger }) => onLogger(logger),
    transform(code: string, id: string) {
      if (!APP_ENTRY.test(id)) return undefined;
      return { code: importsOf("style.css", "hosts/vitepress/style.css", "client/auto.js") + code, map: null };
    },
  };
}
