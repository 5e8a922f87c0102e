using Keelson.Infrastructure;
using static Keelson.Schema.Tests.Warehouse;

namespace Keelson.Schema.Tests;

public class RunnerTests
{
    [Theory, EveryEngine(false), EveryEngine(true)]
    public async Task The_runner_applies_and_reverts_written_migrations_whether_or_not_they_are_squashed(TestEngine engine, bool squash)
    {
        var db = await engine.OpenAsync();
        var project = new Project(db.GetEngine());
        Def[] model = [Pallets.Without("label").With(new("note")) with { Indexes = [Ix.On("note")], Checks = [new("weight > 0")] }, Crates];
        project.Write("first", Pallets, Crates);
        project.Write(new AuthoringOptions("noted") { AllowDataLoss = true }, model);
        var migrator = new Migrator(db, MigrationSet.FromFolder(project.Folder));
        if (squash)
        {
            migrator.Squash();
        }

        await migrator.UpAsync();

        var report = await LiveSchema.CompareAsync(db, Model(model));
        Assert.Empty(report.Drift);
        Assert.Empty(report.Unknown);
        Assert.Empty(project.Unwritten(model));

        await migrator.DownAsync(new() { To = "0" });
        Assert.Equal(["create table pallets", "create table crates"], await db.DriftAsync(model));
    }
}
