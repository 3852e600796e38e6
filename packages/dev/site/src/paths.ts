import { fileURLToPath } from "node:url";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export const ROOT = path("../../../../");
export const DOCS = path("../../../../docs");
export const THEMES = path("../../../../dist/themes");
export const BROWSER = path("browser");
