namespace Keelson.Cli.Tests;

public sealed class MovingTests
{
    [Theory, EveryEngine]
    public async Task Up_and_down_go_by_count_or_to_a_version(TestEngine engine)
    {
        var shell = await Shell.OpenAsync(engine);
        (string Line, string Applied)[] steps =
        [
            ("up -n 1", "10_a"), ("up --to 20", "10_a 20_b"), ("up", "10_a 20_b 30_c"), ("down", "10_a 20_b"), ("redo", "10_a 20_b"),
            ("down -n 2", ""), ("up", "10_a 20_b 30_c"), ("down --to 10", "10_a"), ("down --to 0", ""),
        ];

        foreach (var (line, applied) in steps)
        {
            await shell.SucceedAsync(line);
            Assert.Equal(applied, await shell.AppliedAsync());
        }
    }

    [Theory, EveryEngine]
    public async Task Results_go_to_the_output_and_progress_to_the_errors(TestEngine engine)
    {
        var shell = await Shell.OpenAsync(engine);

        var result = await shell.RunAsync("up -n 2");

        Assert.Matches(@"\AApplied 10_a \(.*\)\nApplied 20_b \(.*\)\n\z", result.Output);
        Assert.Equal("[1/2] 10_a...\n[2/2] 20_b...\n", result.Errors);
    }

    [Theory, EveryEngine]
    public async Task A_dry_run_shows_the_SQL_and_a_fake_only_records(TestEngine engine)
    {
        var shell = await Shell.OpenAsync(engine);

        Assert.Contains("-- Would apply 10_a\ncreate table a (n int)", await shell.SucceedAsync("up --dry-run"));
        Assert.Equal("", await shell.AppliedAsync());

        await shell.SucceedAsync("up --fake");
        Assert.Equal("The database is up to date.\n", await shell.SucceedAsync("up"));
        await Assert.ThrowsAnyAsync<KeelsonException>(() => shell.Db.ScalarAsync<long>($"select count(*) from a"));
    }

    [Theory, EveryEngine]
    public async Task A_failure_names_the_file_and_line_after_what_was_applied(TestEngine engine)
    {
        var shell = await Shell.OpenAsync(engine);
        shell.Write("20_b.up.sql", "select 1;\nselect * from nowhere;");

        var result = await shell.RunAsync("up");

        Assert.Equal(1, result.ExitCode);
        Assert.StartsWith("Applied 10_a", result.Output);
        Assert.Matches(@"20_b\.up\.sql.*[Ll]ine 2|[Ll]ine 2.*20_b\.up\.sql", result.Errors);
        Assert.DoesNotContain("   at ", result.Errors);
        Assert.Contains("   at ", (await shell.RunAsync("up --verbose")).Errors);
    }

    [Theory, EveryEngine]
    public async Task Reset_loses_no_data_until_it_is_confirmed(TestEngine engine)
    {
        var shell = await Shell.OpenAsync(engine);
        await shell.SucceedAsync("up");
        await shell.Db.ExecuteAsync($"insert into a values (1)");

        Assert.Equal(2, (await shell.RunAsync("reset")).ExitCode);
        Assert.Equal(1, (await shell.RunAsync("reset", answers: "\n")).ExitCode);
        Assert.Contains("Would revert 10_a", await shell.SucceedAsync("reset --yes --dry-run"));
        Assert.Equal(1, await shell.Db.ScalarAsync<long>($"select count(*) from a"));

        await shell.SucceedAsync("reset", answers: "y\n");
        await shell.SucceedAsync("reset --yes");
        Assert.Equal(0, await shell.Db.ScalarAsync<long>($"select count(*) from a"));
    }

    [Theory, EveryEngine]
    public async Task Placeholders_and_the_history_table_come_from_options(TestEngine engine)
    {
        var shell = await Shell.OpenAsync(engine);
        shell.Write("V40__d.sql", "create table ${table} as select '${text}' as t;");

        await shell.SucceedAsync("up --var table=d --var text=a=b --history-table past");

        Assert.Equal("a=b", await shell.Db.ScalarAsync<string>($"select t from d"));
        Assert.Equal(4, await shell.Db.ScalarAsync<long>($"select count(*) from past"));
    }

    [Fact]
    public async Task Down_passes_an_irreversible_migration_only_by_restoring_its_backup()
    {
        var (shell, backups) = (await Shell.OpenAsync(TestEngine.Sqlite), TestScope.Folder());
        await shell.SucceedAsync("up");
        shell.Write("40_d.sql", "drop table c;");

        Assert.Contains(backups, await shell.SucceedAsync($"up --backup {backups}"));
        Assert.Contains("irreversible", (await shell.RunAsync("down")).Errors);
        Assert.Contains("Restored", await shell.SucceedAsync($"down --restore-backup --backup {backups}"));
        Assert.Equal("10_a 20_b 30_c", await shell.AppliedAsync());
    }

    [Theory, EveryEngine]
    public async Task An_interruption_rolls_back_the_migration_that_is_running(TestEngine engine)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no kill command.");
        var shell = await Shell.OpenAsync(engine);
        shell.Write("20_b.up.sql", """
            create table b (n int);
            with recursive endless (n) as (select 1 union all select n from endless) select count(*) from endless;
            """);
        using var tool = Shell.Process(shell.Folder, shell.Arguments("up")).Start();
        try
        {
            while (await tool.StandardError.ReadLineAsync() is not (null or "[2/3] 20_b..."))
            {
            }

            // A process that a script starts in the background inherits SIGINT ignored; the tool treats the two signals alike.
            await new Command(shell.Folder, "sh", "-c", $"kill -TERM {tool.Id}").SucceedAsync();

            Assert.Contains("Cancelled", await tool.StandardError.ReadToEndAsync().WaitAsync(TimeSpan.FromMinutes(1)));
            await tool.WaitForExitAsync();
            Assert.Equal(1, tool.ExitCode);
        }
        finally
        {
            tool.Kill();
        }

        shell.Write("20_b.up.sql", "create table b (n int);");
        Assert.StartsWith("Applied 20_b", await shell.SucceedAsync("up"));
    }
}
