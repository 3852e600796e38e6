export { createRealm, findAll } from "@fenceline/tokenizer";
