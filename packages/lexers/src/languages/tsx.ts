import { scriptLexer, TSX } from "../javascript/code.ts";

export default scriptLexer(TSX);
