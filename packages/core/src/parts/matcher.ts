import { createRealm, findAll } from "@fenceline/tokenizer";

export default { createRealm, findAll };
