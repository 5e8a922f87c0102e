namespace Keelson;

/// <summary>A query with its ending, which has yet to be run by <c>BatchAsync</c>. It can be run any number of times.</summary>
/// <typeparam name="TResult">What it will give.</typeparam>
public abstract class Deferred<TResult> : IDeferred
{
    private readonly Executor _source;
    private readonly SelectNode _query;

    private protected Deferred(Executor source, SelectNode query) => (_source, _query) = (source, query);

    Executor IDeferred.Source => _source;

    SelectNode IDeferred.Query => _query;

    async ValueTask<object?> IDeferred.ReadAsync(Cursor cursor, CancellationToken cancellationToken) =>
        await ReadAsync(cursor, cancellationToken).ConfigureAwait(false);

    private protected abstract ValueTask<TResult> ReadAsync(Cursor cursor, CancellationToken cancellationToken);
}

/// <summary>A deferred query, whatever it gives.</summary>
internal interface IDeferred
{
    /// <summary>What its table was taken from.</summary>
    Executor Source { get; }

    SelectNode Query { get; }

    ValueTask<object?> ReadAsync(Cursor cursor, CancellationToken cancellationToken);
}

/// <summary>A deferred query whose result is made from the list of its rows.</summary>
internal sealed class Deferred<T, TResult>(Executor source, SelectNode query, IRowMapping<T> mapping, Func<List<T>, TResult> finish)
    : Deferred<TResult>(source, query)
{
    private protected override async ValueTask<TResult> ReadAsync(Cursor cursor, CancellationToken cancellationToken)
    {
        mapping.Start(cursor);
        List<T> rows = [];
        while (await cursor.NextAsync(cancellationToken).ConfigureAwait(false))
        {
            rows.Add(mapping.Read(cursor));
        }

        return finish(rows);
    }
}
