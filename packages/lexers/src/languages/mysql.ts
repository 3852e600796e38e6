// Backslashes escape, `#` begins a comment, and double quotes hold a string.
import { sqlLexer } from "../sql/lexer.ts";

export default sqlLexer("mysql");
