export * from "./browser.ts";
export * from "./inspect.ts";
export * from "./pages.ts";
export * from "./server.ts";
