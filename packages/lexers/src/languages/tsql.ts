// Backslashes never escape, `#` begins a table's name, comments nest, and square brackets hold a name.
import { sqlLexer } from "../sql/lexer.ts";

export default sqlLexer("tsql");
