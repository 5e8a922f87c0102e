using System.Buffers;

namespace Keelson;

/// <summary>Loads a stream of entities in one transaction, a bufferful at a time.</summary>
internal sealed class BulkLoad<T>(EntityStatements table, EntityValues<T> values, IProgress<long>? progress)
{
    private const int MostValues = 1 << 17;
    private const int MostRows = 10_000;

    private readonly int _capacity = Math.Min(MostRows, MostValues / values.Width);
    private SqlValue[] _buffer = [];
    private long _loaded;
    private bool _ended;

    public async Task<long> RunAsync(Executor executor, IAsyncEnumerable<T> entities, CancellationToken cancellationToken)
    {
        var source = entities.GetAsyncEnumerator(cancellationToken);
        await using (source.ConfigureAwait(false))
        {
            _buffer = ArrayPool<SqlValue>.Shared.Rent(_capacity * values.Width);
            try
            {
                // Before the transaction: nothing is sent for no rows, and a stream from a database with one connection has run by then.
                if (await FillAsync(source, cancellationToken).ConfigureAwait(false) is > 0 and var first)
                {
                    await executor.TransactAsync(tx => LoadAsync(tx, source, first, cancellationToken), cancellationToken)
                        .ConfigureAwait(false);
                }

                return _loaded;
            }
            finally
            {
                ArrayPool<SqlValue>.Shared.Return(_buffer, clearArray: true);
            }
        }
    }

    private async Task LoadAsync(
        DatabaseTransaction transaction, IAsyncEnumerator<T> source, int count, CancellationToken cancellationToken)
    {
        var (writer, writes) = (new RowWriter(transaction) { Loaders = [] }, new EntityWrite?[_ended ? count : _capacity]);
        for (; count > 0; count = await FillAsync(source, cancellationToken).ConfigureAwait(false))
        {
            var taken = _buffer.AsMemory(0, count * values.Width);
            var greatestIdentity = values.PrepareKeys(taken.Span);
            var rows = PendingRows.Check(taken, writes.AsMemory(0, count), table.Loads, transaction.Dialect);
            await Identities.AdvanceAsync(transaction, table, greatestIdentity, cancellationToken).ConfigureAwait(false);
            _loaded += await writer.WriteAsync(rows, cancellationToken).ConfigureAwait(false);
            progress?.Report(_loaded);
        }
    }

    private async ValueTask<int> FillAsync(IAsyncEnumerator<T> entities, CancellationToken cancellationToken)
    {
        var (count, bytes, hasRoom) = (0, 0L, true);
        for (; hasRoom && count < _capacity && !_ended && !(_ended = !await entities.MoveNextAsync().ConfigureAwait(false)); count++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var row = _buffer.AsSpan(count * values.Width, values.Width);
            values.Take(entities.Current ?? throw EntityValues<T>.NullAt(_loaded + count, nameof(entities)), row);
            hasRoom = PendingRows.HasRoomAfter(row, ref bytes);
        }

        return count;
    }
}
