namespace Keelson;

/// <summary>Keeps the keys that a database generates clear of those that an insert brings, and takes them ahead for a large one.</summary>
internal static class Identities
{
    // Reserving and starting a load cost three more round trips, which this many rows pay for.
    private const int FewestReserved = 1000;

    /// <summary>Gives their keys beforehand to many rows that need nothing else read back, and says whether it did.</summary>
    public static async ValueTask<bool> TryReserveAsync(
        Executor executor, EntityStatements table, PendingRows rows, CancellationToken cancellationToken)
    {
        var write = rows.Writes.Span[0]!;
        if (rows.Count < FewestReserved || write.Returned is not [var position] || !table.Model.Columns[position].Has(ColumnTraits.Identity)
            || executor.Dialect.ReserveIdentities(table.Name, table.Columns[position].Name, rows.Count) is not { } reserve
            || rows.Writes.ToArray().Any(other => other != write))
        {
            return false;
        }

        // A key of 0 would be taken for one that is yet to be generated.
        var keys = await executor.QueryAsync<long>(reserve, cancellationToken).ConfigureAwait(false);
        if (keys.Count != rows.Count || keys.Contains(0))
        {
            return false;
        }

        for (var i = 0; i < keys.Count; i++)
        {
            rows.ValuesOf(i, 1).Span[position] = SqlValue.Integer(table.Columns[position].Type, keys[i]);
        }

        return true;
    }

    public static async ValueTask AdvanceAsync(
        Executor executor, EntityStatements table, long? greatest, CancellationToken cancellationToken)
    {
        if (greatest is { } key && Advance(executor.Dialect, table, key) is { } advance)
        {
            await executor.ExecuteAsync(advance, cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>Advances past every key in the table, after an insert whose keys only the database saw.</summary>
    public static async ValueTask CatchUpAsync(Executor executor, EntityStatements table, CancellationToken cancellationToken)
    {
        if (Advance(executor.Dialect, table, 0) is not null)
        {
            var key = table.Columns[PositionIn(table)];
            var greatest = new SelectNode(table.Table, [key]) { OrderBy = [new(key, true, false)], Limit = LiteralNode.One };
            var mapping = new OrderedMapping<long>(new ScalarReader<long>(Codecs.Int64, key));
            var found = await new Rows<long>(executor, executor.Dialect.Compile(greatest), mapping)
                .OneAsync(Expect.FirstOrDefault, cancellationToken).ConfigureAwait(false);
            await AdvanceAsync(executor, table, found, cancellationToken).ConfigureAwait(false);
        }
    }

    private static Sql? Advance(Dialect dialect, EntityStatements table, long key) =>
        dialect.AdvanceIdentity(table.Name, table.Columns[PositionIn(table)].Name, key);

    private static int PositionIn(EntityStatements table) => table.Model.Positions(ColumnTraits.Identity)[0];
}
