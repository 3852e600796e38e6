export * from "./consumer.ts";
export * from "./project.ts";
export * from "./tarball.ts";
