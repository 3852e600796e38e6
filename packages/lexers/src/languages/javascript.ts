import { JAVASCRIPT, scriptLexer } from "../javascript/code.ts";

export default scriptLexer(JAVASCRIPT);
