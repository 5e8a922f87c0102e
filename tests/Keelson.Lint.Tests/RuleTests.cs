namespace Keelson.Lint.Tests;

public sealed class RuleTests
{
    private const string Both = "sqlite postgres";
    private const string Alter = "alter table crates";
    private const string Swap = "; drop table pallets; alter table next rename to pallets";

    /// <summary>For each rule, a script that breaks it alone, and the safe way.</summary>
    private static readonly (string Rule, string Engines, string Harmful, string Safe)[] Cases =
    [
        ("drop-table", Both, "drop table if exists crates", "create temp table scratch (a int); drop table scratch"),
        ("drop-table", Both, "create table if not exists crates (a int); drop table crates",
            "create table if not exists b (a int); drop table b"),
        ("drop-table", Both, "create table next (id int); insert into next select id from pallets; drop table pallets",
            $"create table next (id int, code text); insert into next select * from pallets{Swap}"),
        ("drop-column", Both, $"{Alter} drop label", $"{Alter} drop column twice"),
        ("drop-column", "postgres", $"{Alter} add a int, drop column if exists bay", $"{Alter} drop constraint c, alter bay drop default"),
        ("delete-all", Both, "delete from crates", "delete from crates where bay = 4"),
        ("delete-all", "postgres", "truncate only crates", "create table a (b int); truncate a"),
        ("delete-all", "postgres", "with gone as (delete from crates returning id) select 1",
            "with a as (select 1) delete from crates where false"),
        ("update-all", Both, "update crates set bay = (select 1 from pallets where id = 1)", "update crates set bay = 1 where bay is null"),
        ("update-all", "sqlite", "update or ignore crates set bay = 1", $"{Alter} add slug text; update crates set slug = lower(label)"),
        ("rename-table", Both, $"{Alter} rename to boxes", "create table a (b int); alter table a rename to c; alter table c drop b"),
        ("rename-table", "postgres", $"{Alter} set schema old", $"{Alter} rename constraint a to b"),
        ("rename-column", Both, $"{Alter} rename column label to caption", $"{Alter} add a int; {Alter} rename a to b"),
        ("required-column", Both, $"{Alter} add column size int not null", $"{Alter} add column size int not null default 0"),
        ("drop-view", Both, "drop view if exists heavy", "drop view heavy; create view heavy as select 1"),
        ("rebuild-drops-column", Both, $"create table next (id int); insert into next select id from pallets{Swap}",
            $"create table next (id int, code text); insert into next select id, upper(code) from pallets{Swap}"),
        ("rebuild-drops-rows", Both, $"create table next (id int, code text); insert into next select * from pallets where id > 0{Swap}",
            $"create table next (id int, code text); insert into next select * from pallets{Swap}"),
        ("rebuild-drops-rows", "sqlite", $"create table next (id int, code text); insert or ignore into next select * from pallets{Swap}",
            $"create table next (id int, code text); insert into next select * from pallets{Swap}"),
        ("unsafe-pragma", "sqlite", "pragma main.journal_mode = off", "pragma journal_mode = wal"),
        ("unaddable-column", "sqlite", $"{Alter} add at text default current_timestamp", $"{Alter} add n int default (-1)"),
        ("vacuum", "sqlite", "vacuum", "vacuum into 'copy.db'"),
        ("drop-database", "postgres", "drop database shop", "create database shop"),
        ("drop-cascade", "postgres", "drop schema old cascade", "drop schema old"),
        ("narrow-column", "postgres", $"{Alter} alter label type varchar(20)", $"{Alter} alter label type character varying(60)"),
        ("narrow-column", "postgres", $"{Alter} alter fee type numeric(10, 4)", $"{Alter} alter fee type decimal(12, 2)"),
        ("unlogged-table", "postgres", $"{Alter} set unlogged", "create unlogged table cache (a int)"),
        ("reset-sequence", "postgres", "alter sequence ids restart with 1", "alter sequence ids increment 2"),
        ("rename-object", "postgres", "alter type mood rename value 'a' to 'b'", "alter index ix_bay rename to ix"),
        ("drop-function", "postgres", "drop function f(int, int)", "drop function f(); create function f() returns int return 1"),
        ("blocking-index", "postgres", "create unique index on crates (label)", "create unique index concurrently on crates (label)"),
        ("blocking-drop-index", "postgres", "drop index public.ix_bay", "drop index concurrently ix_bay"),
        ("blocking-reindex", "postgres", "reindex table crates", "reindex (concurrently) table crates"),
        ("foreign-key-scan", "postgres", $"{Alter} add foreign key (bay) references pallets",
            $"{Alter} add constraint fk foreign key (bay) references pallets not valid"),
        ("check-scan", "postgres", $"{Alter} add constraint ck check (bay > 0)", $"{Alter} add check (bay > 0) not valid"),
        ("constraint-index", "postgres", $"{Alter} add constraint uq unique (label)", $"{Alter} add constraint uq unique using index ix"),
        ("not-null-scan", "postgres", $"{Alter} add constraint ck check (bay is not null) not valid; {Alter} alter bay set not null",
            $"-- keelson:no-transaction\n{Alter} add constraint ck check (bay is not null) not valid; {Alter} validate constraint ck; "
            + $"{Alter} alter bay set not null"),
        ("column-rewrite", "postgres", $"{Alter} alter column bay set data type bigint", $"{Alter} alter label type text"),
        ("column-rewrite", "postgres", "alter table elsewhere alter a type text", $"{Alter} alter label set default 'a'"),
        ("volatile-default", "postgres", $"{Alter} add key uuid default gen_random_uuid()", $"{Alter} add at timestamptz default now()"),
        ("validate-under-lock", "postgres", $"{Alter} add constraint ck check (bay > 0) not valid; {Alter} validate constraint ck",
            $"begin; {Alter} add constraint ck check (bay > 0) not valid; commit; {Alter} validate constraint ck"),
        ("backfill-under-lock", "postgres", $"{Alter} add slug text; update crates set slug = label",
            $"-- keelson:no-transaction\n{Alter} add slug text; update crates set slug = label"),
        ("table-rewrite", "postgres", "vacuum (full, analyze) crates", "vacuum analyze crates"),
        ("lock-table", "postgres", "lock table crates", "lock crates in row exclusive mode"),
        ("blocking-refresh", "postgres", "refresh materialized view totals", "refresh materialized view concurrently totals"),
    ];

    public static TheoryData<string, string, string> Harmful { get; } =
        [.. Cases.SelectMany(row => row.Engines.Split(' '), (row, engine) => (row.Rule, engine, row.Harmful))];

    public static TheoryData<string, string> Safe { get; } =
        [.. Cases.SelectMany(row => row.Engines.Split(' '), (row, engine) => (engine, row.Safe)).Distinct()];

    [Theory, MemberData(nameof(Harmful))]
    public void A_harmful_script_breaks_its_rule_until_that_is_allowed(string rule, string engine, string script)
    {
        Assert.Equal([rule], Linting.Rules(engine, script));
        Assert.Empty(Linting.Rules(engine, $"-- keelson:allow {rule}\n{script}"));
    }

    [Theory, MemberData(nameof(Safe))]
    public void The_safe_way_breaks_no_rule(string engine, string script) => Assert.Empty(Linting.Rules(engine, script));

    [Theory, MemberData(nameof(Harmful))]
    public void A_script_that_is_cut_short_anywhere_is_still_read(string rule, string engine, string script)
    {
        var words = script.Split(' ');
        var beginnings = string.Concat(words.Select((_, count) => $"{string.Join(' ', words[..count])};\n").Where(IsBalanced));

        Assert.Contains(rule, Linting.Rules(engine, $"{script};\n{beginnings}"));

        static bool IsBalanced(string text) => text.Count('(') == text.Count(')');
    }

    [Fact]
    public void Every_rule_has_a_case_and_a_row_in_the_docs()
    {
        var rules = Linting.Engines.SelectMany(engine => new MigrationLinter(engine).Rules).Select(rule => rule.Name).Distinct().Order();
        var documented = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "lint.md"))
            .SkipWhile(line => line != "## data-loss")
            .Where(line => line.StartsWith("| `", StringComparison.Ordinal)).Select(line => line.Split('`')[1]);

        Assert.Equal(rules, Cases.Select(row => row.Rule).Distinct().Order());
        Assert.Equal(rules, documented.Order());
    }
}
