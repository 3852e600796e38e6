import { distFile, importsOf } from "../host/package-files.ts";

/** The part of Vite's resolved config that we use. */
export interface ViteConfig {
  command?: string;
  plugins?: readonly { name: string }[];
  logger: { warn(message: string): void };
}

const APP_ENTRY = /\/vitepress\/dist\/client\/app\/index\.js(?:\?|$)/;
const NO_ENTRY =
  'Fenceline cannot add its stylesheet to this version of VitePress, whose app does not start in "dist/client/app/index.js". Update Fenceline, or remove withFenceline() and run "fenceline --site" on the built site.';

/** A Vite plugin that loads the stylesheet and the client under any theme. */
export function themePlugin(onConfig: (config: ViteConfig) => void): object {
  let isBuild = false;
  let isLoaded = false;
  return {
    name: "fenceline",
    enforce: "pre",
    configResolved(config: ViteConfig) {
      isBuild = config.command === "build";
      onConfig(config);
    },
    transform(code: string, id: string) {
      if (!APP_ENTRY.test(id)) return undefined;
      isLoaded = true;
      const imports = importsOf("style.css", "hosts/vitepress/style.css", "client/auto.js");
      // A global, because an import would weigh on every page's `*.lean.js`.
      const unpacker = `import $fl from ${JSON.stringify(distFile("hosts/vitepress/unpack.js"))};Object.assign(globalThis, { $fl });`;
      return { code: imports + unpacker + code, map: null };
    },
    buildEnd(error?: Error) {
      if (isBuild && !error && !isLoaded) throw new Error(NO_ENTRY);
    },
  };
}
