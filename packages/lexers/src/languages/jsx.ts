export { default } from "./javascript.ts";
