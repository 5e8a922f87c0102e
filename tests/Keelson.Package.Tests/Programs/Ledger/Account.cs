using Keelson;

[assembly: Model("ledger")]

namespace Ledger;

[Entity("accounts")]
public partial class Account
{
    public long Id { get; set; }
    public required string Name { get; set; }
}

// It comes before the file that the tool writes, which is numbered after every class, so it makes a table of its own.
[CodeMigration("1_origins")]
internal sealed class Origins : DataMigration
{
    public override async Task UpAsync(Executor db, IServiceProvider services, CancellationToken cancellationToken)
    {
        await db.ExecuteAsync($"create table origins (name text)", cancellationToken);
        await db.ExecuteAsync($"insert into origins values ({typeof(Dapper.SqlMapper).Namespace})", cancellationToken);
    }
}
