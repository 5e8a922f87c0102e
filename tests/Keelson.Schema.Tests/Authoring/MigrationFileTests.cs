using Keelson.Infrastructure;
using static Keelson.Schema.Tests.Warehouse;

namespace Keelson.Schema.Tests;

public class MigrationFileTests
{
    private readonly Engine[] _both = [SqliteEngine.Instance, PostgresEngine.Instance];

    [Fact]
    public void Each_engine_gets_a_way_up_a_way_down_and_a_step_of_its_snapshot()
    {
        var project = new Project(_both);

        project.Write("first", Pallets);

        Assert.Equal(
            [
                "postgres.snapshot/20310304080100_first.json",
                "postgres/20310304080100_first.down.sql",
                "postgres/20310304080100_first.up.sql",
                "sqlite.snapshot/20310304080100_first.json",
                "sqlite/20310304080100_first.down.sql",
                "sqlite/20310304080100_first.up.sql",
            ],
            project.Files);
        Assert.Empty(project.Write("nothing", Pallets).Files);
    }

    [Fact]
    public void A_named_models_files_have_a_folder_of_their_own()
    {
        var project = new Project(SqliteEngine.Instance);

        project.Write(new AuthoringOptions("first") { Model = "billing" }, Pallets with { Model = "billing" }, Crates);

        Assert.All(project.Files, path => Assert.StartsWith("billing/sqlite", path));
    }

    [Theory]
    [InlineData("20991231235959_late.sql", "21000101000000")]
    [InlineData("V99999999999999999999__huge.sql", "100000000000000000000")]
    [InlineData("10_early.sql", "20310304080100")]
    public void The_version_is_above_every_other(string existing, string version)
    {
        var project = new Project(SqliteEngine.Instance);
        File.WriteAllText(Path.Combine(project.Folder, existing), "");

        project.Write(new AuthoringOptions("mine") { Empty = true });

        Assert.Equal([$"sqlite/{version}_mine.down.sql", $"sqlite/{version}_mine.up.sql"], project.Files.Except([existing]));
    }

    [Fact]
    public void A_forward_only_migration_says_so_and_has_no_way_down()
    {
        var migration = new Project(_both).Write(new AuthoringOptions("first") { ForwardOnly = true }, Pallets);

        Assert.Empty(migration.Scripts("down"));
        Assert.All(migration.Scripts("up"), script => Assert.StartsWith("-- keelson:irreversible\n", script));
    }

    [Fact]
    public void A_snapshot_only_migration_records_the_model_and_runs_nothing()
    {
        var project = new Project(SqliteEngine.Instance);

        var migration = project.Write(new AuthoringOptions("baseline") { SnapshotOnly = true }, Pallets);

        Assert.Empty(SqliteEngine.Instance.Dialect.Split(migration.Scripts("up")[0]));
        Assert.Empty(project.Unwritten(Pallets));
    }

    [Theory, InlineData(""), InlineData("../up"), InlineData("add bio")]
    public void A_name_that_is_not_a_plain_word_is_refused(string name) =>
        Assert.Contains("cannot name a migration", new Project(_both).Refusal(new(name), Pallets));

    [Fact]
    public void A_folder_that_cannot_be_written_is_left_with_no_part_of_the_migration()
    {
        var project = new Project(_both);
        File.WriteAllText(Path.Combine(project.Folder, "postgres"), "");

        Assert.Contains("Cannot use the migrations folder", project.Refusal(new("first"), Pallets));
    }

    [Fact]
    public void A_changed_default_is_one_statement_on_postgres_and_a_rebuild_on_sqlite()
    {
        var project = new Project(_both);
        project.Write("first", Pallets with { Indexes = [Ix.On("label")] });

        var migration = project.Write("heavier", Pallets.With(Weight with { Default = "7" }) with { Indexes = [Ix.On("label")] });

        Assert.EndsWith("\n\nALTER TABLE \"pallets\" ALTER COLUMN \"weight\" SET DEFAULT 7;\n", migration.Scripts("up", "postgres")[0]);
        Assert.Equal(
            """
            -- change column pallets.weight: default from 6 to 7

            CREATE TABLE "keelson_new_pallets" (
                -- keelson:rebuild v1 "pallets" 38faad1b
                -- keelson:rebuild alter column "weight"
                "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
                "label" TEXT,
                "weight" INTEGER NOT NULL DEFAULT 7
            );

            INSERT INTO "keelson_new_pallets" ("id", "label", "weight")
            SELECT "id", "label", "weight" FROM "pallets";

            DROP TABLE "pallets";

            ALTER TABLE "keelson_new_pallets" RENAME TO "pallets";

            CREATE INDEX "ix_pallets_label" /* keelson:kept */ ON "pallets" ("label");

            """,
            migration.Scripts("up", "sqlite")[0]);
    }

    [Fact]
    public void What_scans_a_postgres_table_is_done_online_in_a_second_migration()
    {
        var project = new Project(PostgresEngine.Instance);
        project.Write("first", Pallets);
        var changed = Pallets.With(new("note"))
            .With(Label with { Nullable = false }) with
        { Indexes = [Ix.On("note")], Checks = [new("weight > 0", "ck")] };

        var scripts = project.Write(new AuthoringOptions("noted") { AllowDataLoss = true }, changed).Scripts("up");

        Assert.Equal(["ALTER TABLE \"pallets\" ADD COLUMN \"note\" text"], Statements(scripts[0]));
        Assert.Contains("-- keelson:no-transaction\n", scripts[1]);
        Assert.Equal(
            [
                """ALTER TABLE "pallets" ADD CONSTRAINT "keelson_not_null_label" CHECK ("label" IS NOT NULL) NOT VALID""",
                "ALTER TABLE \"pallets\" VALIDATE CONSTRAINT \"keelson_not_null_label\"",
                """ALTER TABLE "pallets" ALTER COLUMN "label" SET NOT NULL""",
                "ALTER TABLE \"pallets\" DROP CONSTRAINT \"keelson_not_null_label\"",
                """CREATE INDEX CONCURRENTLY "ix_pallets_note" ON "pallets" ("note" NULLS FIRST)""",
                """ALTER TABLE "pallets" ADD CONSTRAINT "ck" CHECK (weight > 0) NOT VALID""",
                "ALTER TABLE \"pallets\" VALIDATE CONSTRAINT \"ck\"",
            ],
            Statements(scripts[1]));
    }

    private static IEnumerable<string> Statements(string script) =>
        PostgresEngine.Instance.Dialect.Split(script).Select(statement => statement.Sql);
}
