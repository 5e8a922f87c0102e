namespace Keelson;

/// <summary>Runs deferred queries together, on one connection.</summary>
internal static class Batch
{
    public static async Task<object?[]> RunAsync(Executor db, IDeferred[] queries, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(db);
        var commands = Array.ConvertAll(queries, query => Compile(db, query));
        var results = new object?[queries.Length];
        var connection = await db.RentAsync(Access.Read, cancellationToken).ConfigureAwait(false);
        try
        {
            await connection.ReadAllAsync(commands, ReadAsync, cancellationToken).ConfigureAwait(false);
            return results;
        }
        finally
        {
            await db.ReturnAsync(connection).ConfigureAwait(false);
        }

        async ValueTask ReadAsync(int i, Cursor cursor, CancellationToken token) =>
            results[i] = await queries[i].ReadAsync(cursor, token).ConfigureAwait(false);
    }

    private static Command Compile(Executor db, IDeferred query)
    {
        ArgumentNullException.ThrowIfNull(query);
        db.RequireSameDatabase(query.Source);
        return db switch
        {
            Database when query.Source is DatabaseTransaction => throw new ArgumentException(
                "A query of the batch was made on a transaction, and would run outside it. Call BatchAsync on the transaction."),
            Database { Driver.MayBeInTransaction: false } when query.Query.Lock is not null => throw new InvalidOperationException(
                "A row lock ends with its transaction, so this one would end at once. Call BatchAsync on a transaction."),
            _ => db.Dialect.Compile(query.Query),
        };
    }
}
