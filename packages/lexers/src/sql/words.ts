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

/** Reserved, or as good as never used as a name. */
const FIRM = `abort all alter analyse analyze any apply array asc asof asymmetric attach authorization autoincrement begin
  bigint bigserial bool boolean both break btree bypassrls bytea cascade cascaded cast catch char check clustered
  coalesce collate concurrently containstable continue convert create createdb createrole cross current_catalog
  current_date current_role current_schema current_time current_timestamp current_user datetime2 datetimeoffset dbcc
  deallocate decimal default deferrable delete deny desc describe detach discard distinctrow do double drop each
  enclosed end enforced escape escaped except excluding explain extract fetch fillfactor float float4 float8 for foreign
  freetext freetexttable freeze full fulltext goto grant group high_priority holdlock identity_insert ignore including
  infile inherit initially inner innodb insensitive insert instead int int2 int4 int8 integer intersect isnull iterate
  jsonb lateral leading leakproof left localtime localtimestamp longblob longtext loop low_priority matched materialized
  maxvalue mediumblob mediumint mediumtext minvalue modifies natural nchar nobypassrls nocheck nocount nocreatedb
  nocreaterole noinherit nolock nologin nonclustered noreplication nosuperuser nothing notnull nowait ntext nullif nulls
  numeric nvarchar off opendatasource openquery openrowset optionally order ordinality outer outfile over overlaps
  overriding pivot placing primary qualify raise raiserror reassign reconfigure reindex repeatable resignal restrict revoke
  right rollback rowguidcol serializable session_user setof similar smalldatetime smallint smallmoney smallserial
  some sql_calc_found_rows stdin stdout straight_join symmetric system_time system_user tablesample timestamptz tinyblob
  tinyint tinytext trailing tran try unbounded uncommitted union unique uniqueidentifier unlisten unlock unlogged
  unpivot unsigned vacuum varbinary varchar variadic varying waitfor within without zerofill`;

const FIRM_BEFORE_EXPRESSION = `as by call case declare distinct else elseif elsif exec execute foreach from having if
  inout join limit on perform print recursive return returning select set then to using values when where while with`;

const FIRM_BEFORE_OBJECT = "add column constraint exists into only references rename savepoint table truncate update";

const TYPES = `binary bit blob character cidr citext clob date datetime dec enum geography geometry geometrycollection
  image inet interval json linestring macaddr money multilinestring multipoint multipolygon national number oid point
  polygon real record regclass serial sysname text time timestamp timetz tsquery tsvector uuid varchar2 void xml year`;

const SOFT = `absent absolute access action admin after algorithm also always assignment at atomic attribute
  auto_increment avg_row_length backup backward before breadth browse bulk cache called chain characteristics checkpoint
  checksum close cluster columns comment comments commit committed completion compression compute concurrent condition
  configuration conflict connect connection consistent constant constraints contains conversion copy cost csv cube
  current cursor cycle data databases day day_hour day_microsecond day_minute day_second defaults deferred definer
  delayed delimiter delimiters depends depth deterministic diagnostics dictionary disable disk distributed dump
  duplicate dynamic enable encoding encrypted ends engine engines errors event events every exception exclude exclusive
  exit expression extended external fail family fields file filter first fixed flush following force format forward
  found functions generated get global go granted grants grouping groups handler hash header hold hour hour_microsecond
  hour_minute hour_second identified identity immediate immutable implicit import include increment indexed indexes
  inherits inplace input instant invisible invoker isolation key keys kill language large last leave less level linear
  lines list listen load local lock locked logged login master match maxrecursion member merge method microsecond minute
  minute_microsecond minute_second mode modulus month move names native new next no none notice notify object of oids
  old open operator optimize option options others output owned parallel parser partial partitions password percent
  permissive plain plan plans policies pragma preceding precision prepare prepared preserve prior privileges procedures
  processlist program public purge quarter query quick quote range read reads recompile refresh relative release
  remainder repair repeat replace replica replication require reset restart restore restricted restrictive returns
  reverse rollup routine routines row row_format rowcount rowid rows safe schedule schemas scroll search second
  second_microsecond security sequences server session sets share shared show shutdown signal signed simple skip slice
  snapshot source spatial sql sqlexception sqlstate sqlwarning stable stacked start starting starts statement statistics
  status storage stored strict superuser system tables target temp template temporary terminated than throw ties top
  transaction triggers trusted types undefined unknown unsafe until usage valid validate value variables verbose version
  virtual visible volatile warning warnings week work wrapper write year_month zone`;

const SOFT_BEFORE_OBJECT = `change charset collation database domain extension index modify partition policy publication
  referencing role rule schema sequence subscription synonym tablespace trigger type use user view window`;

const SOFT_BEFORE_EXPRESSION = "aggregate function offset out owner proc procedure";

const OPERATORS = "and between div glob ilike in is like not or regexp rlike xor";

const PHRASES: Record<string, string> = {
  as: "enum identity permissive range restrictive",
  by: "cube grouping hash key list range rollup source target",
  from: "current",
  on: "commit conflict database domain duplicate function language procedure schema sequence sequences tables functions type",
  set: "character constraints data global local logged names role schema session statistics storage tablespace transaction",
  not: "found valid of",
  or: "replace fail",
  to: "public",
  using: "hash index",
  with: "time data no ties local password login hold encrypted admin recompile csv rollup",
  select: "top",
  distinct: "top",
  execute: "function immediate procedure",
  update: "of skip",
  add: "index key partition spatial value",
  rename: "index key value",
  return: "query next new old",
  and: "current",
  between: "current",
  in: "exclusive schema share access row",
  when: "others",
  into: "strict temp temporary",
  type: TYPES,
};

/** These change how later text is read. */
const NOTED = setOf("auto_increment create delimiter engine enum extract grant in language revoke stdin values");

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
