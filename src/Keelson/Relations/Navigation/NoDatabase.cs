using System.Data;

namespace Keelson;

/// <summary>What a relation's rows belong to. They are part of another query, and run wherever that one does.</summary>
internal sealed class NoDatabase : Executor
{
    public static NoDatabase Instance { get; } = new();

    internal override Database Owner => throw Refusal();

    public static InvalidOperationException Refusal() => new(
        "A relation in a query's lambda cannot be run by itself. Use it in an expression, as in u.Posts.Count(), or load it with Include.");

    internal override ValueTask<Connection> RentAsync(Access access, CancellationToken cancellationToken) => throw Refusal();

    internal override ValueTask ReturnAsync(Connection connection) => throw Refusal();

    internal override Task<DatabaseTransaction> StartAsync(IsolationLevel isolation, CancellationToken cancellationToken) =>
        throw Refusal();
}
