using Npgsql;

namespace Keelson.Postgres;

/// <summary>The rows of an Npgsql reader.</summary>
internal sealed class PostgresCursor(PostgresSession session, NpgsqlDataReader reader) : Cursor
{
    private readonly PostgresType[] _types = PostgresTypes.Of(reader);
    private bool _closed;

    public override int Width => _types.Length;

    public long RowsChanged => reader.RecordsAffected < 0 ? 0 : (long)reader.Rows;

    public override string GetName(int position) => reader.GetName(position);

    public override ValueTask<bool> NextAsync(CancellationToken cancellationToken) =>
        reader.ReadAsync(cancellationToken) is var reading && reading.IsCompletedSuccessfully ? new(reading.Result) : AwaitAsync(reading);

    public override object? GetValue(int position)
    {
        try
        {
            return reader.IsDBNull(position) ? null : reader.GetValue(position);
        }
        catch (Exception e) when (e is InvalidCastException or OverflowException)
        {
            throw new KeelsonException(
                ErrorCode.UnreadableValue,
                $"Cannot read the column {GetName(position)}: no .NET type holds its {GetStoredType(position)}. Cast it to text.", e);
        }
    }

    public override T Read<T>(RowReader<T> rowReader, ReadOnlySpan<int> at) => Read(new PostgresRow(reader, _types), rowReader, at);

    public override async ValueTask CloseAsync()
    {
        // Npgsql reuses one reader for all of a connection's commands, so closing twice could close a later one.
        if (_closed)
        {
            return;
        }

        _closed = true;
        try
        {
            await reader.DisposeAsync().ConfigureAwait(false);
        }
        catch (Exception e) when (session.Fail(e) is { } failure)
        {
            throw failure;
        }
    }

    protected override string? GetStoredType(int position) => reader.IsDBNull(position) ? null : reader.GetDataTypeName(position);

    private async ValueTask<bool> AwaitAsync(Task<bool> reading)
    {
        try
        {
            return await reading.ConfigureAwait(false);
        }
        catch (Exception e) when (session.Fail(e) is { } failure)
        {
            throw failure;
        }
    }
}
