namespace Keelson.Tests;

/// <summary>The steps that the tests of the specification share.</summary>
internal static class Specification
{
    /// <summary>Opens an empty database that has a model's tables.</summary>
    public static async Task<Database> SyncedAsync(this TestEngine engine, string model = ModelAttribute.Default)
    {
        var db = await engine.OpenAsync(model);
        await db.SyncSchemaAsync();
        return db;
    }

    /// <summary>Opens a database that has the default model's tables, and some crates.</summary>
    public static async Task<Database> WithAsync(this TestEngine engine, params IEnumerable<Crate> crates)
    {
        var db = await engine.SyncedAsync();
        await db.Crates.InsertManyAsync(crates);
        return db;
    }

    public static Task<List<string>> LabelsAsync(this RowSet<Crate, CrateColumns> crates) =>
        crates.OrderBy(c => c.Id).Select(c => c.Label).ToListAsync();

    /// <summary>The text for an engine, where engines differ.</summary>
    public static T Pick<T>(this TestEngine engine, T sqlite, T postgres) => engine == TestEngine.Sqlite ? sqlite : postgres;

    public static async Task<KeelsonException> FailsAsync(ErrorCode code, Func<Task> action, params string[] words)
    {
        var failure = await Assert.ThrowsAnyAsync<KeelsonException>(action);
        Assert.True(code == failure.Code, $"Expected {code}, not {failure.Code}: {failure.Message}");
        Assert.All(words, word => Assert.Contains(word, failure.Message, StringComparison.Ordinal));
        return failure;
    }

    /// <summary>Asserts that a query gives the crates that the same condition gives over a list.</summary>
    public static async Task AgreesAsync(this Database db, Func<CrateColumns, Expr<bool>> query, Func<Crate, bool> list)
    {
        var all = await db.Crates.OrderBy(c => c.Id).ToListAsync();
        Assert.Equal(all.Where(list).Select(c => c.Label), await db.Crates.Where(query).LabelsAsync());
        Assert.Equal(all.Where(c => !list(c)).Select(c => c.Label), await db.Crates.Where(c => !query(c)).LabelsAsync());
    }
}
