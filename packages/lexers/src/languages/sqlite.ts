// Backslashes never escape, comments do not nest, and square brackets hold a name.
import { sqlLexer } from "../sql/lexer.ts";

export default sqlLexer("sqlite");
