export { unpackStatic as default } from "../unpack-static.ts";
