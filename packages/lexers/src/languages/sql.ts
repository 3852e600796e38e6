// Any SQL: where PostgreSQL, MySQL, SQLite and T-SQL conflict, the text decides.
import { sqlLexer } from "../sql/lexer.ts";

export default sqlLexer("any");
