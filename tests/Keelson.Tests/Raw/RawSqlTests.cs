namespace Keelson.Tests.Raw;

public class RawSqlTests
{
    private static Crate[] Crates => [Crate.Of("a", 4, 1), Crate.Of("b", 9, 2), Crate.Of("it's", null, 3)];

    [Theory, EveryEngine]
    public async Task Columns_map_by_name_in_any_order_and_case(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);
        var label = "it's";

        var loads = await db.QueryAsync<Load>($"select id, weight as \"WEIGHT\", bay, label from crates where label = {label}");

        Assert.Equal([new("it's", null, 3)], loads);
    }

    [Theory, EveryEngine]
    public async Task A_missing_or_repeated_column_is_an_error_even_with_no_rows(TestEngine engine)
    {
        var db = await engine.WithAsync();

        await FailsAsync(
            ErrorCode.ResultMismatch, () => db.QueryAsync<Load>($"select label, bay from crates"), "weight", "Load.Weight", "label, bay");
        await FailsAsync(
            ErrorCode.ResultMismatch, () => db.QueryAsync<Load>($"select label, bay, weight, id as bay from crates"), "more than one");
        await FailsAsync(ErrorCode.ResultMismatch, () => db.QueryAsync<int>($"select 1, 2"), "one column");
    }

    [Theory, EveryEngine]
    public async Task Every_ending_reads_types_and_values(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);
        Sql all = $"select * from crates order by id", none = $"select * from crates where id < {0}";

        Assert.Equal("a", (await db.QueryFirstAsync<Crate>(all)).Label);
        Assert.Null(await db.QueryFirstOrDefaultAsync<Crate>(none));
        Assert.Null(await db.QuerySingleOrDefaultAsync<Load>(none));
        Assert.Equal(["a", "b", "it's"], await db.StreamAsync<Crate>(all).Select(c => c.Label).ToListAsync());
        Assert.Equal([4, 9, null], await db.QueryAsync<int?>($"select bay from crates order by id"));
        Assert.Equal(3, await db.ScalarAsync<int>($"select count(*) from crates"));
        Assert.Equal(Grade.Fair, await db.QuerySingleAsync<Grade>($"select weight from crates where weight = {Grade.Fair}"));
        Assert.Null(await db.ScalarAsync<string?>($"select label from crates where id < 0"));
        Assert.Equal(2, await db.ExecuteAsync($"update crates set weight = 0 where bay is not null"));
        Assert.Equal(0, await db.ExecuteAsync($"create table other (id integer)"));
        await Assert.ThrowsAsync<InvalidOperationException>(() => db.QuerySingleAsync<Crate>(all));
        await Assert.ThrowsAsync<InvalidOperationException>(() => db.ScalarAsync<long>($"select id from crates where id < 0"));
    }

    [Theory, EveryEngine]
    public async Task A_list_expands(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);
        int[] bays = [9, 5], none = [];
        List<string> labels = ["x", "y"];

        Assert.Equal(["b"], await db.QueryAsync<string>($"select label from crates where bay in {bays}"));
        Assert.Equal(["a"], await db.QueryAsync<string>($"select label from crates where bay not in ({bays})"));
        Assert.Empty(await db.QueryAsync<string>($"select label from crates where bay in ({none})"));
        Assert.Equal(3, await db.ScalarAsync<int>($"select count(*) from crates where id in {Enumerable.Range(0, 100_000)}"));
        Assert.Equal("x", await db.ScalarAsync<string>($"select coalesce({labels})"));
    }

    [Theory, EveryEngine]
    public async Task Fragments_compose_and_names_are_quoted(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);
        var name = "odd\"; drop table crates; --";
        var filter = Sql.Join($" and ", [$"weight > {1}", $"label <> {"b"}"]);

        var row = await db.QuerySingleAsync<Row>(
            $"select {Sql.Identifier("crates", "label")} as {Sql.Identifier(name)} from crates where {filter}");

        Assert.Equal([name], row.Names);
        Assert.Equal("it's", row[name]);
    }

    [Theory, EveryEngine]
    public async Task An_interpolated_string_in_a_hole_is_text(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        var (year, month) = (2031, 3);

        Assert.Equal("2031-3", await db.ScalarAsync<string>($"select {$"{year}-{month}"}"));
    }

    [Theory, EveryEngine]
    public async Task Rows_with_no_type_are_read_by_name_position_or_function(TestEngine engine)
    {
        var at = new DateTime(2031, 3, 4, 8, 15, 0, DateTimeKind.Utc);
        var db = await engine.WithAsync(new Crate { Label = "a", Fee = 1.5m, Sealed = true, PackedAt = at });

        var row = Assert.Single(await db.QueryAsync($"select label, bay, fee, sealed, packed_at from crates"));
        var mapped = await db.QueryAsync($"select id, label from crates", r => (r.Get<int>(0), r.Get<string>("label")));

        Assert.Equal(
            ("a", null, 1.5m, true, at),
            (row[0], row.Get<int?>("bay"), row.Get<decimal>(2), row.Get<bool>("sealed"), row.Get<DateTime>("PackedAt")));
        Assert.Equal([(1, "a")], mapped);
        Assert.Equal(ErrorCode.UnreadableValue, Assert.Throws<KeelsonException>(() => row.Get<int>("bay")).Code);
        Assert.Equal(ErrorCode.ResultMismatch, Assert.Throws<KeelsonException>(() => row["nope"]).Code);
    }

    [Theory, EveryEngine]
    public async Task SQL_whose_values_would_go_astray_is_refused(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);
        Sql quote = $"'";

        await FailsAsync(
            ErrorCode.InvalidSql, () => db.ExecuteAsync($"delete from crates where label <> {quote}{"a"}{quote}"), "inside quotes");
        await FailsAsync(ErrorCode.InvalidSql, () => db.ExecuteAsync($"delete from crates where label = @label or id = {1}"));
        await FailsAsync(ErrorCode.InvalidSql, () => db.ExecuteAsync($"select 1; delete from crates"), "ExecuteScriptAsync");
        Assert.Equal(3, await db.ScalarAsync<int>($"select count(*) from crates where label <> ';'; -- it's one statement"));
    }

    [Theory, EveryEngine]
    public async Task A_failure_after_the_first_row_is_not_lost(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        await Assert.ThrowsAsync<KeelsonException>(() => db.ScalarAsync<long>($"select abs(-9223372036854775806 - id) from crates"));
    }

    [Theory, EveryEngine]
    public async Task A_write_that_returns_rows_completes_though_they_are_not_all_read(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        await db.StreamAsync<long>($"update crates set weight = 50 returning id").FirstAsync();

        Assert.Equal(150, await db.Crates.SumAsync(c => c.Weight));
    }

    [Theory, EveryEngine]
    public async Task A_script_runs_its_statements_whole_and_names_the_line_that_fails(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        var body = engine.Pick(
            sqlite: "create trigger twice after insert on notes when new.n = 1 begin insert into notes select case when 1 then 2 end, 'é;'; end;",
            postgres: "create function twice() returns int begin atomic select $x$;$x$; select case when true then 2 end; end;");

        var failure = await Assert.ThrowsAsync<UniqueViolationException>(() => db.ExecuteScriptAsync($"""
            /* it's; a comment */ create table notes (n integer primary key, "a;b" text);
            {body}
            insert into notes values (1, 'one; two');; -- more;
            insert into notes values (1, 'again')
            """));

        Assert.StartsWith("The script stopped at line 4", failure.Message);
        Assert.Equal("one; two", await db.ScalarAsync<string>($"select \"a;b\" from notes where n = 1"));
    }
}
