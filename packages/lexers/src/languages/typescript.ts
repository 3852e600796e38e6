import { scriptLexer, TYPESCRIPT } from "../javascript/code.ts";

export default scriptLexer(TYPESCRIPT);
