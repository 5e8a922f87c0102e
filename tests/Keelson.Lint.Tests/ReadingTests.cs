namespace Keelson.Lint.Tests;

public sealed class ReadingTests
{
    [Theory]
    [EveryEngine("-- drop table crates;\n/* ; drop table crates; */ select 1")]
    [EveryEngine("insert into pallets values (1, '; drop table crates; ''')")]
    [EveryEngine("alter table crates add column \"not null\" text default 'drop column'")]
    [EveryEngine("create table a (b int references crates on delete cascade on update cascade)")]
    [EveryEngine("insert into pallets values (1, 'a') on conflict (id) do update set code = 'b'")]
    [EveryEngine(";;")]
    public void Strings_comments_and_names_are_not_statements(TestEngine engine, string script) =>
        Assert.Empty(Linting.Rules(engine.Name, script));

    [Theory]
    [InlineData("postgres", "create function f() returns void as $fn$ select 1; delete from crates; $fn$ language sql")]
    [InlineData("sqlite", "create trigger t after insert on pallets begin select 1; delete from crates; end")]
    public void A_body_that_runs_later_is_not_checked(string engine, string script) => Assert.Empty(Linting.Rules(engine, script));

    [Theory, EveryEngine]
    public void A_comment_or_string_does_not_make_a_statement_safe(TestEngine engine) =>
        Assert.Equal(
            ["update-all", "delete-all"],
            Linting.Rules(engine.Name, "update crates set label = 'where';\ndelete from crates -- where"));

    [Theory, EveryEngine]
    public void A_table_that_the_migration_creates_may_be_changed_freely(TestEngine engine) => Assert.Empty(Linting.Rules(engine.Name, """
        create table "Depots" (id int, a int);
        alter table depots add b int not null;
        create index ix on depots (a);
        alter table depots drop a;
        delete from depots;
        drop index ix;
        """));

    [Theory, EveryEngine]
    public void A_rebuilt_table_is_not_new(TestEngine engine) => Assert.Equal(["delete-all"], Linting.Rules(engine.Name, """
        create table next (id int, code text);
        insert into next select * from pallets;
        drop table pallets;
        alter table next rename to pallets;
        delete from pallets;
        """));

    [Fact]
    public void A_finding_has_the_file_and_line_of_its_own_action()
    {
        var findings = Linting.Findings(
            "postgres", "select 'a\r\nb';\r\nalter table crates\r\n  add a int,\r\n  drop label;\r\ndrop table a, b");

        Assert.Equal([(5, "crates.label"), (6, "a"), (6, "b")], findings.Select(finding => (finding.Line, finding.Subject)));
        Assert.All(findings, finding => Assert.Equal("2_second.sql", Path.GetFileName(finding.File)));
    }

    [Theory, EveryEngine]
    public void Only_the_way_up_is_checked(TestEngine engine) => Assert.Equal(
        [3],
        Linting.Findings(engine.Name, "-- +goose Up\nselect 1;\ndelete from crates;\n-- +goose Down\ndrop table crates;")
            .Select(one => one.Line));

    [Theory, EveryEngine]
    public void Migrations_up_to_a_version_can_be_left_out(TestEngine engine)
    {
        var folder = TestScope.Folder();
        File.WriteAllText(Path.Combine(folder, "010_old.sql"), "drop table a");
        File.WriteAllText(Path.Combine(folder, "020_new.sql"), "drop table b");

        Assert.Equal("b", Assert.Single(Linting.In(folder, engine.Name, after: "10")).Subject);
        Assert.Contains("'15'", Assert.Throws<MigrationException>(() => Linting.In(folder, engine.Name, after: "15")).Message);
    }
}
