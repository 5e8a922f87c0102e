namespace Keelson;

/// <summary>Reads rows and then their relations. It cannot read row by row, so an ending that would is refused.</summary>
internal sealed class IncludingMapping<T>(IRowMapping<T> plain, ImmutableArray<Inclusion> includes) : IRowMapping<T>
{
    public Task<List<T>> ToListAsync(Executor executor, Command command, CancellationToken cancellationToken) => Snapshot.RunAsync(
        executor,
        async snapshot =>
        {
            var rows = await new Rows<T>(snapshot, command, plain).ToListAsync(cancellationToken).ConfigureAwait(false);
            await LoadAsync(snapshot, (IReadOnlyList<object>)rows, cancellationToken).ConfigureAwait(false);
            return rows;
        },
        cancellationToken);

    public Task<T?> OneAsync(Executor executor, Command command, Expect expect, CancellationToken cancellationToken) => Snapshot.RunAsync(
        executor,
        async snapshot =>
        {
            var row = await new Rows<T>(snapshot, command, plain).OneAsync(expect, cancellationToken).ConfigureAwait(false);
            await LoadAsync(snapshot, row is null ? [] : [row], cancellationToken).ConfigureAwait(false);
            return row;
        },
        cancellationToken);

    public KeelsonException Refusal() => new(
        ErrorCode.NotSupported,
        $"Cannot include {includes[0].Relation} here: a relation is read after all its owners, by a query of its own. "
        + "Use ToListAsync or ChunksAsync, or read the rows without Include and pass them to LoadAsync.");

    public void Start(Cursor cursor) => throw Refusal();

    public T Read(Cursor cursor) => throw Refusal();

    private async Task LoadAsync(Executor executor, IReadOnlyList<object> owners, CancellationToken cancellationToken)
    {
        foreach (var inclusion in includes)
        {
            await inclusion.LoadAsync(executor, owners, cancellationToken).ConfigureAwait(false);
        }
    }
}
