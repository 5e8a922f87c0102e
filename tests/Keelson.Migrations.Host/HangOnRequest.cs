namespace Keelson.Migrations.Host;

[CodeMigration("2_hang_on_request")]
internal sealed class HangOnRequest : DataMigration
{
    public override async Task UpAsync(Executor db, IServiceProvider services, CancellationToken cancellationToken)
    {
        await db.ExecuteAsync($"insert into visits (place) values ('code')", cancellationToken);
        if (Environment.GetEnvironmentVariable("KEELSON_HOST_HANGS") is not null)
        {
            Console.WriteLine("hanging");
            await Task.Delay(Timeout.Infinite, cancellationToken);
        }
    }
}
