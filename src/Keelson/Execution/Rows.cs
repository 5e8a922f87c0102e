using System.Runtime.CompilerServices;

namespace Keelson;

/// <summary>The rows that a command will give, and the ways to take them.</summary>
internal readonly struct Rows<T>(Executor executor, Command command, IRowMapping<T> mapping, Access access = Access.Read)
{
    public Task<List<T>> ToListAsync(CancellationToken cancellationToken) => mapping is IncludingMapping<T> including
        ? including.ToListAsync(executor, command, cancellationToken)
        : ReadAllAsync(cancellationToken);

    public Task<T?> OneAsync(Expect expect, CancellationToken cancellationToken) => mapping is IncludingMapping<T> including
        ? including.OneAsync(executor, command, expect, cancellationToken)
        : ReadOneAsync(expect, cancellationToken);

    public IAsyncEnumerable<T> StreamAsync(CancellationToken cancellationToken) =>
        mapping is IncludingMapping<T> including ? throw including.Refusal()
        : executor.BuffersStreams ? BufferedAsync(cancellationToken)
        : LiveAsync(cancellationToken);

    private async Task<List<T>> ReadAllAsync(CancellationToken cancellationToken)
    {
        var (connection, cursor) = await OpenAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            mapping.Start(cursor);
            List<T> rows = [];
            while (await cursor.NextAsync(cancellationToken).ConfigureAwait(false))
            {
                rows.Add(mapping.Read(cursor));
            }

            return rows;
        }
        finally
        {
            await CloseAsync(connection, cursor).ConfigureAwait(false);
        }
    }

    private async Task<T?> ReadOneAsync(Expect expect, CancellationToken cancellationToken)
    {
        var (connection, cursor) = await OpenAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            mapping.Start(cursor);
            if (!await cursor.NextAsync(cancellationToken).ConfigureAwait(false))
            {
                return expect is Expect.FirstOrDefault or Expect.SingleOrDefault
                    ? default
                    : throw new InvalidOperationException("The query gave no rows. Use the OrDefault form if there may be none.");
            }

            var row = mapping.Read(cursor);

            // To the end, so that a failure after the first row is not lost.
            while (await cursor.NextAsync(cancellationToken).ConfigureAwait(false))
            {
                if (expect is Expect.Single or Expect.SingleOrDefault)
                {
                    throw new InvalidOperationException(
                        "The query gave more than one row. Narrow it, or use the First form if any will do.");
                }
            }

            return row;
        }
        finally
        {
            await CloseAsync(connection, cursor).ConfigureAwait(false);
        }
    }

    private async IAsyncEnumerable<T> LiveAsync([EnumeratorCancellation] CancellationToken cancellationToken)
    {
        var (connection, cursor) = await OpenAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            mapping.Start(cursor);
            while (await cursor.NextAsync(cancellationToken).ConfigureAwait(false))
            {
                yield return mapping.Read(cursor);
                cancellationToken.ThrowIfCancellationRequested();
                executor.RequireOpen();
            }
        }
        finally
        {
            await CloseAsync(connection, cursor).ConfigureAwait(false);
        }
    }

    private async IAsyncEnumerable<T> BufferedAsync([EnumeratorCancellation] CancellationToken cancellationToken)
    {
        foreach (var row in await ToListAsync(cancellationToken).ConfigureAwait(false))
        {
            cancellationToken.ThrowIfCancellationRequested();
            yield return row;
        }
    }

    private async ValueTask<(Connection, Cursor)> OpenAsync(CancellationToken cancellationToken)
    {
        var connection = await executor.RentAsync(access, cancellationToken).ConfigureAwait(false);
        try
        {
            return (connection, await connection.OpenAsync(command, cancellationToken).ConfigureAwait(false));
        }
        catch
        {
            await executor.ReturnAsync(connection).ConfigureAwait(false);
            throw;
        }
    }

    private async ValueTask CloseAsync(Connection connection, Cursor cursor)
    {
        // A rollback has closed the cursor already, and its connection may be someone else's by now.
        if (executor is DatabaseTransaction { HasEnded: true })
        {
            return;
        }

        try
        {
            await cursor.CloseAsync().ConfigureAwait(false);
        }
        finally
        {
            await executor.ReturnAsync(connection).ConfigureAwait(false);
        }
    }
}

/// <summary>How many rows a caller that wants one accepts.</summary>
internal enum Expect
{
    First,
    FirstOrDefault,
    Single,
    SingleOrDefault,
}
