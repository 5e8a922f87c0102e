namespace Keelson;

/// <summary>
/// Writes rows with the effect of writing each in turn. Neighbours share a statement where they can, and statements are
/// sent together, so that an engine across a network is waited for only a few times.
/// </summary>
/// <param name="transaction">What makes it all or nothing.</param>
internal sealed class RowWriter(DatabaseTransaction transaction)
{
    private const int MostCommands = 512;
    private const int MostRowsQueued = 16384;

    // Starting a load costs about as much as inserting this many rows.
    private const int FewestLoaded = 32;

    private readonly Dialect _dialect = transaction.Dialect;
    private readonly ReturnedValues _returned = new();
    private Command[] _commands = [];
    private Outcome[] _outcomes = [];
    private Step[] _steps = [];
    private Connection _connection = null!;
    private PendingRows _rows = null!;
    private int _queued;
    private long _written;

    /// <summary>The engine's loader for each form that has been met; null if loaders are not to be used.</summary>
    public Dictionary<EntityWrite, Loader?>? Loaders { get; init; }

    /// <summary>Writes some rows, and gives the number of rows that changed.</summary>
    public async Task<long> WriteAsync(PendingRows rows, CancellationToken cancellationToken)
    {
        var capacity = Math.Min(rows.Count, MostCommands);
        if (_commands.Length < capacity)
        {
            (_commands, _outcomes, _steps) = (new Command[capacity], new Outcome[capacity], new Step[capacity]);
        }

        (_rows, _written) = (rows, 0);
        _connection = await transaction.RentAsync(Access.Write, cancellationToken).ConfigureAwait(false);
        try
        {
            for (var start = 0; start < rows.Count;)
            {
                var loaded = await TryLoadAsync(start, cancellationToken).ConfigureAwait(false);
                start += loaded > 0 ? loaded : await SendAsync(start, cancellationToken).ConfigureAwait(false);
            }

            return _written;
        }
        finally
        {
            await transaction.ReturnAsync(_connection).ConfigureAwait(false);
        }
    }

    private async ValueTask<int> TryLoadAsync(int start, CancellationToken cancellationToken)
    {
        var write = _rows.Writes.Span[start]!;
        if (Loaders is null || write.Written.IsEmpty || _rows.RunAt(start, FewestLoaded) < FewestLoaded)
        {
            return 0;
        }

        if (!Loaders.TryGetValue(write, out var loader))
        {
            var columns = ImmutableArray.CreateRange(write.Table.Nodes(write.Written), column => (column.Name, column.Type));
            Loaders[write] = loader = await _connection.FindLoaderAsync(write.Table.Name, columns, cancellationToken).ConfigureAwait(false);
        }

        if (loader is null)
        {
            return 0;
        }

        var step = new Step(write, start, _rows.RunAt(start, int.MaxValue));
        Count(step, await loader.LoadAsync(ValuesOf(step), write.Stride, write.Written, cancellationToken).ConfigureAwait(false));
        return step.Rows;
    }

    private async ValueTask<int> SendAsync(int start, CancellationToken cancellationToken)
    {
        var rows = Queue(start);
        var commands = _commands.AsMemory(0, _queued);
        if (_steps[0].Write.GivesRows(_commands[0]))
        {
            await _connection.ReadAllAsync(commands, ReadAsync, cancellationToken).ConfigureAwait(false);
            return rows;
        }

        await _connection.ExecuteAllAsync(commands, _outcomes, cancellationToken).ConfigureAwait(false);
        for (var i = 0; i < _queued; i++)
        {
            Count(_steps[i], _steps[i].Write.Take(_outcomes[i], ValuesOf(_steps[i]).Span));
        }

        return rows;
    }

    /// <summary>Queues commands that either all give rows or all do not, and gives the number of entities that they take.</summary>
    private int Queue(int first)
    {
        var (start, write, most) = (first, default(EntityWrite), 0);
        for (_queued = 0; _queued < _commands.Length && start < _rows.Count && start - first < MostRowsQueued; _queued++)
        {
            if (_rows.Writes.Span[start] != write)
            {
                write = _rows.Writes.Span[start]!;
                most = write.MostRows(_dialect);
            }

            // Where each count has SQL of its own, only powers of two are used, so that few are ever rendered.
            var rows = _rows.RunAt(start, most);
            var step = new Step(write!, start, rows == 1 || write!.TakesLists(_dialect) ? rows : 1 << int.Log2(rows));
            var command = step.Write.For(_dialect, ValuesOf(step));
            if (_queued > 0 && step.Write.GivesRows(command) != _steps[0].Write.GivesRows(_commands[0]))
            {
                break;
            }

            (_steps[_queued], _commands[_queued]) = (step, command);
            start += step.Rows;
        }

        return start - first;
    }

    private async ValueTask ReadAsync(int command, Cursor cursor, CancellationToken cancellationToken)
    {
        var (step, count) = (_steps[command], 0);
        _returned.Into(step.Write, ValuesOf(step));
        for (; await cursor.NextAsync(cancellationToken).ConfigureAwait(false); count++)
        {
            _returned.Read(cursor);
        }

        Count(step, count);
    }

    private void Count(Step step, long written)
    {
        _written += written;
        if (written < step.Rows)
        {
            _rows.Writes.Span[step.Start] = step.Write.Shortfall is { } failure ? throw failure(written, step.Rows) : null;
        }
    }

    private Memory<SqlValue> ValuesOf(Step step) => _rows.ValuesOf(step.Start, step.Rows);

    private readonly record struct Step(EntityWrite Write, int Start, int Rows);
}
