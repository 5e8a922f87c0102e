namespace Keelson.Tests;

internal sealed class SqliteTestEngine : TestEngine
{
    public override string Name => "sqlite";

    public override Task<string> CreateAsync() => Task.FromResult($"sqlite:{Path.Combine(TestScope.Folder(), "test.db")}");

    public override string ConnectionString(string url) => $"Data Source={url["sqlite:".Length..]};Pooling=False";
}
