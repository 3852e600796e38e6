// The keywords of PostgreSQL, MySQL, SQLite and T-SQL together. Most are not reserved, and many are common names.
import { BOOLEAN, KEYWORD, type Kind, OPERATOR } from "../shared/kinds.ts";
import { WordTable } from "../shared/words.ts";

/** What is likely to come next: a keyword, an expression, or the name of a table or the like, which is never a call. */
export type Expected = "keyword" | "expression" | "object";

export interface Word {
  /** In lower case. */
  name: string;
  kind: Kind;
  /** Whether people use it as a name too, so that its place must decide. */
  isSoft: boolean;
  isType: boolean;
  isNoted: boolean;
  leadsTo: Expected;
  /** Soft words that are keywords after this one, though a name could stand there. */
  phrases: ReadonlySet<string> | undefined;
}

const FIRM = `abort absent all alter always analyse analyze any apply array asc asymmetric atomic attach
  authorization auto_increment autoincrement begin bigserial both break btree bypassrls cascade cascaded cast catch
  checkpoint clustered coalesce collate committed concurrently containstable continue convert create createdb createrole
  cross current_catalog current_date current_role current_schema current_time current_timestamp current_user dbcc
  deallocate deferrable deferred definer delayed delete deny desc describe detach deterministic discard distinctrow do
  drop each enclosed end enforced escape escaped except excluding exclusive explain extract fetch fillfactor following
  foreign freetext freetexttable freeze fulltext full generated goto grant high_priority holdlock identity_insert ignore
  immediate immutable including infile inherit inherits initially inner innodb insensitive insert instead intersect invoker
  isnull iterate lateral leading leakproof left localtime localtimestamp loop low_priority materialized matched maxvalue
  minvalue modifies natural nobypassrls nocheck nocount nocreatedb nocreaterole noinherit nolock nologin nonclustered
  noreplication nosuperuser nothing notnull nowait nullif nulls off opendatasource openquery openrowset optionally
  order ordinality outer outfile over overlaps overriding permissive pivot placing preceding primary raise raiserror
  reassign reconfigure reindex repeatable resignal restrict restrictive revoke right rollback rollup rowguidcol
  serializable session_user setof similar some sql_calc_found_rows stdin stdout straight_join symmetric system_user tablesample
  terminated trailing tran try unbounded uncommitted union unique unlisten unlock unlogged unpivot unsigned vacuum
  variadic varying volatile waitfor within without zerofill bigint bool boolean bytea char datetime2 datetimeoffset decimal
  double float float4 float8 int int2 int4 int8 integer jsonb longblob longtext mediumblob mediumint mediumtext nchar ntext
  numeric nvarchar smalldatetime smallint smallmoney smallserial timestamptz timetz tinyblob tinyint tinytext
  uniqueidentifier varbinary varchar check default for group`;

const FIRM_BEFORE_EXPRESSION = `as by case declare distinct else elseif elsif exec execute foreach from if inout join on
  perform print recursive return returning select set then to using values when where while with call having limit`;

const FIRM_BEFORE_OBJECT = "add column constraint exists into only references rename savepoint table truncate update";

const TYPES = `binary bit blob character cidr citext clob date datetime dec enum geography geometry image inet interval json
  linestring macaddr money multilinestring multipoint multipolygon geometrycollection national number oid point polygon
  real record regclass serial sysname text time timestamp tsquery tsvector uuid varchar2 void xml year`;

const SOFT = `absolute access action admin after algorithm also assignment at attribute avg_row_length backup backward before
  breadth browse bulk cache called chain characteristics checksum close cluster columns comment comments commit completion
  compression compute concurrent condition configuration conflict connect connection consistent constant constraints
  contains conversion copy cost csv cube current cursor cycle data databases day day_hour day_minute day_second day_microsecond defaults
  delimiter delimiters depends depth diagnostics dictionary disable disk distributed dump duplicate dynamic enable encoding
  encrypted ends engine engines errors event events every exception exclude exit expression extended external fail family
  fields file filter first fixed flush force format forward found functions get global go granted
  grants grouping groups handler hash header hold hour hour_minute hour_second hour_microsecond minute_microsecond second_microsecond identified identity implicit import include
  increment indexed indexes inplace input instant invisible isolation key keys kill language large last leave less level lines
  linear list listen load local lock locked logged login master match maxrecursion member merge method microsecond minute
  minute_second mode modulus month move names native new next no none notice notify object of oids old open operator optimize
  option options others output owned parallel parser partial partitions password percent plain plan plans policies pragma
  precision prepare prepared preserve prior privileges procedures processlist program public purge quarter query quick
  quote range read reads recompile refresh relative release remainder repair repeat replace replica replication require reset
  restart restore restricted returns reverse routine routines row row_format rowcount rowid rows safe schedule schemas scroll
  search second security sequences server session sets share shared show shutdown signal signed simple skip slice snapshot
  source spatial sql sqlexception sqlstate sqlwarning stable stacked start starting starts statement statistics status
  storage stored strict superuser system tables target temp template temporary than throw ties top transaction
  triggers trusted types undefined unknown unsafe until usage valid validate value variables verbose version virtual
  visible warning warnings week work wrapper write year_month zone`;

const SOFT_BEFORE_OBJECT = `change charset collation database domain extension index modify partition policy publication
  referencing role rule schema sequence subscription synonym tablespace trigger type use user view window`;

const SOFT_BEFORE_EXPRESSION = "aggregate function offset out owner proc procedure";

const OPERATORS = "and between div glob ilike in is like not or regexp rlike xor";

const PHRASES: Record<string, string> = {
  as: "enum identity range",
  by: "hash key list range source target",
  from: "current",
  on: "commit conflict database domain duplicate function language procedure schema sequence sequences tables functions type",
  set: "character constraints data global local logged names role schema session statistics storage tablespace transaction",
  not: "found valid of",
  or: "replace fail",
  to: "public",
  using: "hash index",
  with: "time data no ties local password login hold encrypted admin recompile csv",
  select: "top",
  distinct: "top",
  execute: "function procedure",
  update: "of skip",
  add: "index key partition spatial value",
  rename: "index key value",
  return: "query next new old",
  and: "current",
  between: "current",
  in: "schema share access row",
  when: "others",
  into: "strict temp temporary",
  type: TYPES,
};

/** These change how later text is read. */
const NOTED = setOf("auto_increment delimiter engine enum extract in language stdin values");

let words: WordTable<Word> | undefined;

export function wordAt(codes: Uint8Array, start: number, end: number): Word | undefined {
  words ??= new WordTable(
    [
      ...describe("false null true", BOOLEAN, false, "keyword"),
      ...describe(OPERATORS, OPERATOR, false, "expression"),
      ...describe(FIRM_BEFORE_EXPRESSION, KEYWORD, false, "expression"),
      ...describe(FIRM_BEFORE_OBJECT, KEYWORD, false, "object"),
      ...describe(FIRM, KEYWORD, false, "keyword"),
      ...describe(TYPES, KEYWORD, true, "keyword"),
      ...describe(SOFT_BEFORE_EXPRESSION, KEYWORD, true, "expression"),
      ...describe(SOFT_BEFORE_OBJECT, KEYWORD, true, "object"),
      ...describe(SOFT, KEYWORD, true, "keyword"),
    ],
    { ignoreCase: true },
  );
  return words.get(codes, start, end);
}

function describe(list: string, kind: Kind, isSoft: boolean, leadsTo: Expected): [string, Word][] {
  return list.split(/\s+/).map((name) => {
    const phrases = Object.hasOwn(PHRASES, name) ? setOf(PHRASES[name]) : undefined;
    return [name, { name, kind, isSoft, isType: list === TYPES, isNoted: NOTED.has(name), leadsTo, phrases }];
  });
}

export function setOf(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}
