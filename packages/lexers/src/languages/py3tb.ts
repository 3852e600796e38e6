export { default } from "./pytb.ts";
