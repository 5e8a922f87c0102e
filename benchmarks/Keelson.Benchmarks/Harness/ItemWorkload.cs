namespace Keelson.Benchmarks;

/// <summary>A workload whose contenders each give the item or items that they read or wrote.</summary>
internal abstract class ItemWorkload<TInput, TResult> : Workload<TInput, TResult>
{
    /// <summary>What an operation should have given, from all that the table holds after it.</summary>
    protected abstract IEnumerable<Item> Expected(List<Item> table, TInput input);

    protected override async Task<bool> IsRightAsync(Database db, TInput input, TResult result)
    {
        var given = result as IEnumerable<Item> ?? (result is Item one ? [one] : []);
        var expected = Expected(await db.Items.OrderBy(item => item.Id).ToListAsync(), input).ToList();
        return expected.Count > 0 && given.OrderBy(item => item.Id).SequenceEqual(expected);
    }
}
