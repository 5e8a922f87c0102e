using Keelson.Infrastructure;
using static Keelson.Schema.Tests.Warehouse;

namespace Keelson.Schema.Tests;

public class SnapshotFileTests
{
    [Fact]
    public void The_format_is_stable()
    {
        var table = new Def("t", new Col("id", StoreType.Int16)) { Checks = [new("id > 0", "ck")], Indexes = [Ix.On("id")] };

        var step = new Project(SqliteEngine.Instance).Write("first", table with { ForeignKeys = [new(["id"], "p")] }).Files[^1];

        Assert.Equal(
            """
            {
              "version": 1,
              "changes": [
                {OF_T,"item":"table","now":{"name":"t"}},
                {OF_T,"item":"column a5614527","now":{"name":"id","type":"INTEGER","kind":"Int16"}},
                {OF_T,"item":"key","now":{"columns":["id"],"name":""}},
                {OF_T,"item":"check ck","now":{"sql":"id > 0","name":"ck"}},
                {OF_T,"item":"reference id to p","now":{"columns":["id"],"table":{"name":"p"},"references":["id"],"name":""}},
                {OF_T,"item":"index ix_t_id","now":{"columns":[{"name":"id"}],"name":"ix_t_id"}}
              ]
            }

            """.Replace("OF_T,", "\"table\":\"t\",\"id\":\"e3b98a4d\","),
            File.ReadAllText(step));
    }

    [Fact]
    public void A_deleted_migration_is_written_again()
    {
        var project = new Project(SqliteEngine.Instance);
        project.Write("first", Pallets);
        var mistake = project.Write("mistake", Pallets, Crates);
        new Written([.. mistake.Files.Where(path => path.EndsWith(".sql", StringComparison.Ordinal))]).Delete();

        Assert.Contains("CREATE TABLE \"crates\"", project.Write("again", Pallets, Crates).Scripts("up")[0]);
        Assert.DoesNotContain(project.Files, path => path.Contains("mistake"));
    }

    [Fact]
    public void A_migration_that_builds_on_a_deleted_one_is_named()
    {
        var project = new Project(SqliteEngine.Instance);
        var first = project.Write("first", Pallets);
        project.Write("noted", Pallets.With(new("note")));
        first.Delete();

        Assert.Contains("_noted builds on table pallets", project.Refusal(new("next"), Pallets));
    }

    [Fact]
    public void A_squash_stands_for_the_migrations_that_it_replaces()
    {
        var project = new Project(SqliteEngine.Instance);
        var first = project.Write("first", Pallets);
        new Written([.. first.Files.Where(path => path.EndsWith(".sql", StringComparison.Ordinal))]).Delete();

        File.WriteAllText(
            Path.Combine(project.Folder, "sqlite", "20310304080200.1_all.up.sql"), "-- keelson:replaces 20310304080100_first\r\n");

        Assert.Empty(project.Unwritten(Pallets));
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", "has format version 2")]
    [InlineData("\"changes\"", "<<<<<<< HEAD\n\"changes\"", "Restore it")]
    [InlineData("\"type\":\"TEXT\",", "", "Restore it")]
    [InlineData("\"item\":\"key\"", "\"item\":\"view\"", "Restore it")]
    public void A_damaged_or_newer_step_is_named(string text, string damage, string advice)
    {
        var project = new Project(SqliteEngine.Instance);
        var step = project.Write("first", Pallets).Files[^1];
        File.WriteAllText(step, File.ReadAllText(step).Replace(text, damage));

        var message = project.Refusal(new("next"), Pallets);

        Assert.Contains(step, message);
        Assert.Contains(advice, message);
    }

    [Fact]
    public void One_change_among_500_tables_is_found()
    {
        var project = new Project(PostgresEngine.Instance);
        var columns = Enumerable.Range(0, 12).Select(at => new Col($"c{at}", StoreType.Int64)).ToList();
        Def[] model =
        [
            .. Enumerable.Range(0, 500).Select(at => new Def($"t{at}", [Col.Id, .. columns])
            {
                Indexes = [Ix.On("c1", "c2")],
                Checks = [new("c3 > 0")],
                ForeignKeys = [new(["c0"], $"t{at / 2}")],
            }),
        ];
        project.Write("first", model);
        model[250] = model[250].With(new("note"));

        Assert.Equal("add column t250.note", Assert.Single(project.Unwritten(model)).Description);
    }
}
