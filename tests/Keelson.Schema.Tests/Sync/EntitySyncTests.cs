namespace Keelson.Schema.Tests;

public class EntitySyncTests
{
    [Theory, EveryEngine]
    public async Task Sync_creates_the_chosen_model_and_then_has_nothing_to_do(TestEngine engine)
    {
        var db = await engine.OpenAsync();

        Assert.Equal(
            ["create table depots", "create table bins"], (await db.SyncSchemaAsync()).Applied.Select(change => change.Description));

        var depot = await db.Depots.InsertAsync(new Depot { Code = "north" });
        await db.Bins.InsertAsync(new Bin { DepotId = depot.Id });
        Assert.Empty((await db.SyncSchemaAsync()).Applied);
        await db.VerifySchemaAsync();
        await Assert.ThrowsAsync<KeelsonException>(() => db.Invoices.CountAsync());
    }

    [Theory, EveryEngine]
    public async Task Keys_checks_and_unique_indexes_are_enforced(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        await db.SyncSchemaAsync();
        var depot = await db.Depots.InsertAsync(new Depot { Code = "north" });

        await Assert.ThrowsAsync<UniqueViolationException>(() => db.Depots.InsertAsync(new Depot { Code = "north" }));
        await Assert.ThrowsAsync<ForeignKeyViolationException>(() => db.Bins.InsertAsync(new Bin { DepotId = 99 }));
        await Assert.ThrowsAsync<CheckViolationException>(() => db.Bins.InsertAsync(new Bin { DepotId = depot.Id, Fee = -0.5m }));
    }

    [Theory, EveryEngine]
    public async Task A_unique_index_tells_apart_decimals_that_are_equal_as_doubles(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        await db.SyncSchemaAsync();
        var depot = await db.Depots.InsertAsync(new Depot { Code = "north" });

        await db.Bins.InsertAsync(new Bin { DepotId = depot.Id, Fee = 98765432109876543.21m });
        await db.Bins.InsertAsync(new Bin { DepotId = depot.Id, Fee = 98765432109876543.22m });

        await Assert.ThrowsAsync<UniqueViolationException>(
            () => db.Bins.InsertAsync(new Bin { DepotId = depot.Id, Fee = 98765432109876543.220m }));
    }

    [Theory, EveryEngine]
    public async Task Syncing_an_empty_model_names_the_models_there_are(TestEngine engine)
    {
        var db = await engine.OpenAsync("biling");

        var error = await Assert.ThrowsAsync<KeelsonException>(() => db.SyncSchemaAsync());

        Assert.Contains("'biling' has no entities. The models are: billing, default.", error.Message);
    }

    [Theory, EveryEngine]
    public async Task Verify_names_what_is_missing_and_changes_nothing(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        await db.Depots.CreateTableAsync();

        var error = await Assert.ThrowsAsync<KeelsonException>(() => db.VerifySchemaAsync());

        Assert.Equal(ErrorCode.Schema, error.Code);
        Assert.Contains("create table bins", error.Message);
        Assert.Single((await db.CompareSchemaAsync()).Drift);
    }

    [Theory, EveryEngine]
    public async Task Concurrent_syncs_all_succeed_and_one_does_the_work(TestEngine engine)
    {
        var url = await engine.CreateAsync();
        var databases = Enumerable.Range(0, 6).Select(_ => TestScope.Own(Database.Open(url))).ToList();

        var reports = await Task.WhenAll(databases.Select(db => Task.Run(() => db.SyncSchemaAsync())));

        Assert.Single(reports, report => report.Applied.Count > 0);
        Assert.All(reports, report => Assert.True(report.IsInSync));
    }

    [Fact]
    public async Task A_database_in_memory_is_synced_and_rebuilt()
    {
        await using var db = Database.Open("sqlite::memory:");
        await db.Bins.CreateTableAsync();

        await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => db.SyncSchemaAsync())));

        await Assert.ThrowsAsync<ForeignKeyViolationException>(() => db.Bins.InsertAsync(new Bin { DepotId = 99 }));
    }

    [Theory, EveryEngine]
    public async Task A_sync_inside_a_transaction_is_undone_with_it(TestEngine engine)
    {
        var db = await engine.OpenAsync();

        await using (var transaction = await db.BeginAsync())
        {
            await transaction.SyncSchemaAsync();
            await transaction.Depots.InsertAsync(new Depot { Code = "north" });
        }

        Assert.Equal(2, (await db.CompareSchemaAsync()).Drift.Count);
    }

    [Theory, EveryEngine]
    public async Task A_tenants_foreign_keys_stay_inside_its_schema(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        await db.SyncSchemaAsync();
        await db.SyncSchemaAsync("north");
        var shared = await db.Depots.InsertAsync(new Depot { Code = "shared" });

        await Assert.ThrowsAsync<ForeignKeyViolationException>(
            () => db.Bins.InSchema("north").InsertAsync(new Bin { DepotId = shared.Id }));

        var own = await db.Depots.InSchema("north").InsertAsync(new Depot { Code = "own" });
        await db.Bins.InSchema("north").InsertAsync(new Bin { DepotId = own.Id });
        Assert.True((await db.CompareSchemaAsync("north")).IsInSync);
        Assert.Empty((await db.Bins.InSchema("north").SyncSchemaAsync()).Applied);
    }

    [Theory, EveryEngine]
    public async Task A_tenants_foreign_key_to_another_model_refers_to_the_shared_table(TestEngine engine)
    {
        var db = await engine.OpenAsync("billing");
        await db.Depots.CreateTableAsync();
        await db.SyncSchemaAsync("north");
        var depot = await db.Depots.InsertAsync(new Depot { Code = "shared" });

        await db.Invoices.InSchema("north").InsertAsync(new Invoice { DepotId = depot.Id });

        await Assert.ThrowsAsync<ForeignKeyViolationException>(() => db.Depots.DeleteAsync(depot));
    }

    [Theory, EveryEngine]
    public async Task Tables_named_at_run_time_have_indexes_of_their_own(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        await db.SyncSchemaAsync();
        var (may, june) = (db.Bins.InTable("bins_may"), db.Bins.InTable("bins_june"));
        await may.CreateTableAsync();
        await june.CreateTableAsync();
        var depot = await db.Depots.InsertAsync(new Depot { Code = "north" });

        await may.InsertAsync(new Bin { DepotId = depot.Id, Fee = 1 });
        await june.InsertAsync(new Bin { DepotId = depot.Id, Fee = 1 });

        await Assert.ThrowsAsync<UniqueViolationException>(() => june.InsertAsync(new Bin { DepotId = depot.Id, Fee = 1 }));
        await Assert.ThrowsAsync<ForeignKeyViolationException>(() => june.InsertAsync(new Bin { DepotId = 99 }));
        Assert.Empty((await june.CreateTableAsync()).Applied);
    }

    [Theory, EveryEngine]
    public async Task A_foreign_key_to_a_missing_table_is_reported_and_added_by_a_later_sync(TestEngine engine)
    {
        var db = await engine.OpenAsync();

        var report = await db.Bins.CreateTableAsync();

        Assert.Equal("add foreign key (depot_id) to depots on bins", Assert.Single(report.Drift).Description);
        await db.SyncSchemaAsync();
        await Assert.ThrowsAsync<ForeignKeyViolationException>(() => db.Bins.InsertAsync(new Bin { DepotId = 99 }));
    }

    [Theory, EveryEngine]
    public async Task A_table_is_dropped_only_once_nothing_refers_to_it(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        await db.SyncSchemaAsync();

        Assert.Contains("bins refers to it", (await Assert.ThrowsAsync<KeelsonException>(() => db.Depots.DropTableAsync())).Message);

        await db.Bins.DropTableAsync();
        await db.Bins.DropTableAsync();
        await db.Depots.DropTableAsync();
        Assert.Equal(2, (await db.CompareSchemaAsync()).Drift.Count);
    }
}
