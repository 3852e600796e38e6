// The little of Astro's types that we use. Astro itself is not needed to compile against ours.

export type MarkdownPlugin = unknown;

export interface AstroConfig {
  root: URL;
  integrations: { name: string }[];
  i18n?: { defaultLocale: string; locales: (string | { path: string; codes: string[] })[] };
  markdown: {
    /** Since Astro 6.4. */
    processor?: { name: string; options?: object };
    rehypePlugins: MarkdownPlugin[];
    syntaxHighlight?: string | boolean | { excludeLangs?: string[] };
    shikiConfig?: {
      langAlias?: Record<string, string>;
      wrap?: boolean | null;
      theme?: unknown;
      themes?: object;
      langs?: unknown[];
      transformers?: { name?: string }[];
    };
  };
}

export interface SetupContext {
  config: AstroConfig;
  updateConfig(config: object): unknown;
  injectScript(stage: "page" | "page-ssr", content: string): void;
  logger: { warn(message: string): void };
}

export interface Watcher {
  add(file: string): unknown;
  on(event: "all", listener: (event: string, file: string) => void): unknown;
  emit(event: "change", file: string): unknown;
}

export interface ServerContext {
  server: { watcher: Watcher };
  refreshContent?(options: object): Promise<void>;
}

export interface AstroIntegration {
  name: string;
  hooks: {
    "astro:config:setup"?(context: SetupContext): void | Promise<void>;
    "astro:config:done"?(context: { config: AstroConfig }): void;
    "astro:server:setup"?(context: ServerContext): void;
    "astro:build:start"?(): void;
  };
}
