namespace Keelson.Tests.Arrays;

public class ArrayTests
{
    private static readonly DateTime Noon = new(2030, 1, 31, 12, 0, 0, 5, DateTimeKind.Utc);

    [Theory, EveryEngine]
    public async Task Items_of_every_type_are_stored_found_and_removed(TestEngine engine)
    {
        var db = await engine.SyncedAsync("arrays");

        await HoldsAsync(db, p => p.Tags!, (p, v) => p.Tags = v, "NULL", "", "a,\"b\\{é}");
        await HoldsAsync(db, p => p.Longs, (p, v) => p.Longs = v, long.MinValue, long.MaxValue);
        await HoldsAsync(db, p => p.Flags, (p, v) => p.Flags = v, true, false);
        await HoldsAsync(db, p => p.Prices, (p, v) => p.Prices = v, 98765432109876543.21m, 98765432109876543.22m, 1.50m);
        await HoldsAsync(db, p => p.Weights, (p, v) => p.Weights = v, 0.1 + 0.2, 0.3, double.PositiveInfinity);
        await HoldsAsync(db, p => p.Ratios, (p, v) => p.Ratios = v, 0.1f, 2f);
        await HoldsAsync(db, p => p.Tokens, (p, v) => p.Tokens = v, Guid.NewGuid(), Guid.Empty);
        await HoldsAsync<byte[]>(db, p => p.Blobs, (p, v) => p.Blobs = v, [0, 255], [1]);
        await HoldsAsync(db, p => p.Times, (p, v) => p.Times = v, Noon, Noon.Date);
        await HoldsAsync<DateTimeOffset>(db, p => p.Instants, (p, v) => p.Instants = v, Noon, Noon.Date);
        await HoldsAsync(db, p => p.Days, (p, v) => p.Days = v, new DateOnly(2030, 1, 31), new DateOnly(1999, 1, 1));
        await HoldsAsync(db, p => p.Hours, (p, v) => p.Hours = v, new TimeOnly(9, 0, 0, 250), TimeOnly.MinValue);
        await HoldsAsync(db, p => p.Spans, (p, v) => p.Spans = v, TimeSpan.FromHours(-30), TimeSpan.Zero);
        await HoldsAsync(db, p => p.Rounds, (p, v) => p.Rounds = v, DayOfWeek.Friday, DayOfWeek.Sunday);
    }

    [Theory, EveryEngine]
    public async Task Lists_are_stored_and_named_enums_go_by_their_numbers(TestEngine engine)
    {
        var db = await WithAsync(engine, new Parcel { Octets = [0, 255], Closed = [DayOfWeek.Friday], Sizes = [] });

        var read = await db.Parcels.Where(p => p.Closed.Any(day => day > DayOfWeek.Monday)).SingleAsync();

        Assert.Equal([0, 255], read.Octets);
        Assert.Equal([DayOfWeek.Friday], read.Closed);
        Assert.Equal((0, null), (read.Sizes?.Count, read.Wanted));
        Assert.Contains("Friday", await db.ScalarAsync<string>($"select cast(closed as text) from parcels"));
    }

    [Theory, EveryEngine]
    public async Task Tests_mean_what_they_do_over_a_list_and_are_false_for_null(TestEngine engine)
    {
        var db = await WithAsync(
            engine,
            new() { Sizes = [1, 2, 2, 10], Size = 2, Tags = ["a"], Wanted = ["a", "b"] },
            new() { Sizes = [2], Size = 3, Tags = ["a", "c"], Wanted = ["a"] },
            new() { Sizes = [], Wanted = [] },
            new());

        await FindsAsync(db, p => p.Sizes.Contains(2), 1, 2);
        await FindsAsync(db, p => p.Sizes.Contains(p.Size), 1);
        await FindsAsync(db, p => p.Sizes.ContainsAll(10, 1, 1), 1);
        await FindsAsync(db, p => p.Sizes.ContainsAll(), 1, 2, 3);
        await FindsAsync(db, p => p.Sizes.IsContainedBy(2, 3), 2, 3);
        await FindsAsync(db, p => p.Sizes.Overlaps(10, 11), 1);
        await FindsAsync(db, p => p.Sizes.Overlaps());
        await FindsAsync(db, p => p.Sizes.Any(), 1, 2);
        await FindsAsync(db, p => p.Sizes.Any(size => size > 9 && p.Tags.Any(tag => tag.Length < size)), 1);
        await FindsAsync(db, p => p.Sizes.All(size => size == 2), 2, 3, 4);
        await FindsAsync(db, p => p.Sizes.Count == 4 || p.Tags.Length == 2, 1, 2);
        await FindsAsync(db, p => p.Sizes.At(1) == null, 2, 3, 4);
        await FindsAsync(db, p => p.Tags.At(1) == "c", 2);
        await FindsAsync(db, p => p.Sizes == new List<int> { 2 }, 2);
        await FindsAsync(db, p => p.Wanted.ContainsAll(p.Tags), 1, 3);
        await FindsAsync(db, p => p.Wanted.IsContainedBy(p.Tags), 2, 3);
        await FindsAsync(db, p => p.Tags.Overlaps(p.Wanted), 1, 2);
        await FindsAsync(db, p => p.Tags.Contains((string)null!));
    }

    [Theory, EveryEngine]
    public async Task Appending_starts_a_null_list_and_removing_leaves_it_null(TestEngine engine)
    {
        var db = await WithAsync(engine, new() { Sizes = [3, 1, 3, 2], Wanted = ["a"] }, new());

        await db.Parcels.Where(p => p.Id > 0).UpdateAsync(p => [p.Sizes.Set(p.Sizes.Remove(3)), p.Wanted.Set(p.Wanted.Append("b", "a"))]);

        var parcels = await db.Parcels.OrderBy(p => p.Id).ToListAsync();
        Assert.Equal([[1, 2], null], parcels.Select(p => p.Sizes));
        Assert.Equal([["a", "b", "a"], ["b", "a"]], parcels.Select(p => p.Wanted));
    }

    [Theory, EveryEngine]
    public async Task A_list_in_a_hole_expands_unless_it_is_made_a_value(TestEngine engine)
    {
        var db = await WithAsync(engine, new(), new());
        List<int> numbers = [2, 5];

        await db.ExecuteAsync($"update parcels set sizes = {Sql.Value(numbers)} where id in {numbers}");

        Assert.Equal([null, numbers], await db.QueryAsync<List<int>?>($"select sizes from parcels order by id"));
    }

    [Theory, EveryEngine]
    public async Task Loads_upserts_and_writes_of_many_carry_arrays(TestEngine engine)
    {
        var db = await engine.SyncedAsync("arrays");
        await db.Parcels.BulkLoadAsync(Enumerable.Range(1, 50).Select(i => new Parcel { Size = i, Sizes = [i, 0], Times = [Noon] }));
        var parcels = await db.Parcels.ToListAsync();

        parcels.ForEach(parcel => parcel.Tags = ["updated"]);
        await db.Parcels.UpdateManyAsync(parcels);
        await db.Parcels.UpsertManyAsync(parcels, on: p => p.Id, (old, _) => [old.Tags.Set(old.Tags.Append("again"))]);

        var loaded = db.Parcels.Where(p => p.Sizes.At(0) == p.Size && p.Times.Contains(Noon));
        Assert.Equal(50, await loaded.Where(p => p.Tags.ContainsAll("updated", "again")).CountAsync());
    }

    [Theory, EveryEngine]
    public async Task Rows_that_were_there_before_a_required_array_get_an_empty_one(TestEngine engine)
    {
        var db = await WithAsync(engine, new Parcel());
        await db.ExecuteAsync($"alter table parcels drop column stops");

        await db.SyncSchemaAsync();

        Assert.Empty((await db.Parcels.SingleAsync()).Stops);
    }

    [Theory, EveryEngine]
    public async Task Sync_makes_the_columns_and_their_defaults_and_then_has_nothing_to_do(TestEngine engine)
    {
        var db = await engine.SyncedAsync("arrays");
        await db.Parcels.InsertAsync(p => [p.Size.Set(1), p.Stops.Set([])]);

        Assert.Empty((await db.SyncSchemaAsync()).Applied);
        await db.VerifySchemaAsync();
        Assert.Equal(["new"], (await db.Parcels.SingleAsync()).Tags);
    }

    [Theory, EveryEngine]
    public async Task Null_items_and_ordering_are_refused(TestEngine engine)
    {
        var db = await WithAsync(engine, new Parcel());
        await db.ExecuteAsync($"update parcels set sizes = {Sql.Raw(engine.Pick("'[null]'", "'{null}'"))}");

        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Parcels.InsertAsync(new() { Tags = [null!] }), "null in an array");
        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Parcels.InsertAsync(new() { Tags = ["\ud800"] }), "surrogate");
        await FailsAsync(ErrorCode.UnreadableValue, () => db.Parcels.ToListAsync(), "parcels.sizes");
        await FailsAsync(ErrorCode.NotSupported, () => db.Parcels.OrderBy(p => p.Tags).ToListAsync(), "parcels.tags");
    }

    private static async Task<Database> WithAsync(TestEngine engine, params Parcel[] parcels)
    {
        var db = await engine.SyncedAsync("arrays");
        await db.Parcels.InsertManyAsync(parcels);
        return db;
    }

    private static async Task FindsAsync(Database db, Func<ParcelColumns, Expr<bool>> condition, params long[] ids)
    {
        var rows = db.Parcels.OrderBy(p => p.Id);
        Assert.Equal(ids, await rows.Where(condition).Select(p => p.Id).ToListAsync());
        Assert.Equal(await rows.CountAsync() - ids.Length, await rows.Where(p => !condition(p)).CountAsync());
    }

    private static async Task HoldsAsync<T>(Database db, Func<ParcelColumns, Expr<T[]?>> column, Action<Parcel, T[]> set, params T[] items)
    {
        var parcel = new Parcel();
        set(parcel, items);
        await db.Parcels.InsertAsync(parcel);
        var row = db.Parcels.Where(p => p.Id == parcel.Id);

        Assert.Equal(items, await row.Select(p => column(p)).SingleAsync());
        foreach (var item in items)
        {
            Assert.True(await row.Where(p => column(p).Contains(item) && column(p).Any(one => one == item)).AnyAsync(), $"{item}");
        }

        await row.UpdateAsync(p => [column(p).Set(column(p).Remove([items[0]]))]);
        Assert.False(await row.Where(p => column(p).Contains(items[0])).AnyAsync());
        Assert.Equal([.. items[1..], items[0]], await row.Select(p => column(p).Append([items[0]])).SingleAsync());
    }
}
