// Backslashes escape only in `E'…'`, `#` is an operator, comments nest, and dollars quote.
import { sqlLexer } from "../sql/lexer.ts";

export default sqlLexer("postgresql");
