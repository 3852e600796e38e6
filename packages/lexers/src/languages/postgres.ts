export { default } from "./postgresql.ts";
