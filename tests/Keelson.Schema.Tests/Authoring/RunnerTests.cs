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

    [Theory, EveryEngine]
    public async Task Constraints_that_the_rows_refuse_apply_once_the_rows_are_corrected(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        var project = new Project(db.GetEngine());
        var migrator = new Migrator(db, MigrationSet.FromFolder(project.Folder));
        project.Write("first", Pallets, Crates);
        await migrator.UpAsync();
        await db.ExecuteScriptAsync(Rows);
        var crates = Crates with { Indexes = [Ix.On("pallet_id") with { Unique = true }], Checks = [new("bay < 5")] };
        project.Write("strict", Pallets, crates);

        await Assert.ThrowsAnyAsync<KeelsonException>(() => migrator.UpAsync());
        await db.ExecuteAsync($"delete from crates where bay is null");
        await Assert.ThrowsAnyAsync<KeelsonException>(() => migrator.UpAsync());
        await db.ExecuteAsync($"update crates set bay = 1");
        await migrator.UpAsync();

        Assert.Empty(await db.DriftAsync(Pallets, crates));
    }
}
