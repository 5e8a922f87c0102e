namespace Keelson;

/// <summary>Keeps the keys that a database generates clear of those that an insert brings.</summary>
internal static class Identities
{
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
