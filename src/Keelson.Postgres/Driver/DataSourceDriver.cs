using System.Data.Common;
using Npgsql;

namespace Keelson.Postgres;

/// <summary>Takes connections from a data source's pool.</summary>
internal sealed class DataSourceDriver(DbDataSource source, bool owned) : Driver
{
    public override ValueTask<Connection> RentAsync(Access access, CancellationToken cancellationToken) =>
        PostgresSession.OpenAsync((NpgsqlConnection)source.CreateConnection(), cancellationToken);

    protected override void Close()
    {
        if (owned)
        {
            source.Dispose();
        }
    }
}
