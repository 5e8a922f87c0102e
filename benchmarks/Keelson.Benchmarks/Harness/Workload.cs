using System.Diagnostics;

namespace Keelson.Benchmarks;

internal interface IWorkload
{
    string Name { get; }

    /// <summary>Whether each batch starts from an empty table. Otherwise the table holds the seeded items throughout.</summary>
    bool Writes { get; }

    /// <summary>The contenders, starting with the hand-written code that the others are measured against.</summary>
    Contender[] Contenders(Clients clients);
}

/// <summary>One way to do a workload: time a batch of so many operations, or check the result of one.</summary>
internal sealed record Contender(string Name, Func<int, Task<Sample>> MeasureAsync, Func<Task> VerifyAsync);

/// <summary>The cost of one operation.</summary>
internal readonly record struct Sample(double Seconds, double Bytes);

/// <summary>One job, written once for each contender.</summary>
internal abstract class Workload<TInput, TResult> : IWorkload
{
    public abstract string Name { get; }

    public virtual bool Writes => false;

    public Contender[] Contenders(Clients clients) =>
    [
        Enter("ADO.NET", clients, clients.Ado switch
        {
            SqliteAdo ado => input => new(WithAdo(ado, input)),
            PostgresAdo ado => input => WithAdoAsync(ado, input),
            _ => throw new NotSupportedException($"{Name} has no hand-written code for {clients.Ado.GetType().Name}."),
        }),
        Enter("Keelson", clients, input => new(WithKeelsonAsync(clients.Keelson, input))),
        Enter("Dapper", clients, input => WithDapperAsync(clients, input)),
        Enter("EF Core", clients, input => WithEFCoreAsync(clients, input)),
    ];

    /// <summary>The input of an operation, which is made before the clock starts.</summary>
    protected abstract TInput Input(int operation);

    /// <summary>Whether an operation gave what the database holds after it.</summary>
    protected abstract Task<bool> IsRightAsync(Database db, TInput input, TResult result);

    protected abstract TResult WithAdo(SqliteAdo ado, TInput input);

    protected abstract ValueTask<TResult> WithAdoAsync(PostgresAdo ado, TInput input);

    protected abstract Task<TResult> WithKeelsonAsync(Database db, TInput input);

    protected abstract ValueTask<TResult> WithDapperAsync(Clients clients, TInput input);

    protected abstract ValueTask<TResult> WithEFCoreAsync(Clients clients, TInput input);

    private Contender Enter(string name, Clients clients, Func<TInput, ValueTask<TResult>> operate) =>
        new(name, operations => MeasureAsync(clients, operate, operations), () => VerifyAsync(name, clients, operate));

    private async Task<Sample> MeasureAsync(Clients clients, Func<TInput, ValueTask<TResult>> operate, int operations)
    {
        await ResetAsync(clients);
        var inputs = Enumerable.Range(0, operations).Select(Input).ToArray();

        // No contender pays for another's garbage.
        GC.Collect();
        var allocated = GC.GetTotalAllocatedBytes(precise: true);
        var start = Stopwatch.GetTimestamp();
        foreach (var input in inputs)
        {
            await operate(input);
        }

        var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        return new(seconds / operations, (double)(GC.GetTotalAllocatedBytes(precise: true) - allocated) / operations);
    }

    private async Task VerifyAsync(string contender, Clients clients, Func<TInput, ValueTask<TResult>> operate)
    {
        await ResetAsync(clients);
        var input = Input(7);
        if (!await IsRightAsync(clients.Keelson, input, await operate(input)))
        {
            throw new InvalidOperationException($"{Name}: what {contender} gave is not what the table holds.");
        }
    }

    private Task ResetAsync(Clients clients) => Writes ? clients.Site.EmptyAsync() : Task.CompletedTask;
}
