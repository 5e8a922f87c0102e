using System.Data.Common;
using Npgsql;

namespace Keelson.Postgres;

/// <summary>Takes connections from a data source's pool.</summary>
internal sealed class DataSourceDriver(DbDataSource source, bool owned = false, bool resets = false) : Driver
{
    /// <summary>Makes a pool of its own, whose connections are reset only when they need it.</summary>
    public static DataSourceDriver Open(NpgsqlConnectionStringBuilder settings)
    {
        var resets = !settings.NoResetOnClose && settings.Pooling;
        settings.NoResetOnClose = true;
        return new(PostgresSettings.Build(settings), owned: true, resets);
    }

    public override ValueTask<Connection> RentAsync(Access access, CancellationToken cancellationToken) =>
        PostgresSession.OpenAsync((NpgsqlConnection)source.CreateConnection(), resets, cancellationToken);

    protected override void Close()
    {
        if (owned)
        {
            source.Dispose();
        }
    }
}
