namespace Keelson.Infrastructure;

/// <summary>How a <see cref="ScriptApplier"/> runs a script. Each callback is given the transaction, or else the connection.</summary>
public sealed record ApplyOptions
{
    /// <summary>What a failure calls the script, such as its file's name.</summary>
    public string Name { get; init; } = "The script";

    /// <summary>Whether it runs in one transaction. If so, a BEGIN or COMMIT of its own is passed over.</summary>
    public bool InTransaction { get; init; } = true;

    /// <summary>How many of its first statements are done already.</summary>
    public int Skip { get; init; }

    /// <summary>Runs before the first statement.</summary>
    public Func<Executor, Task>? AfterBegin { get; init; }

    /// <summary>Runs after each statement, with the number done so far, those skipped included.</summary>
    public Func<Executor, int, Task>? AfterStatement { get; init; }

    /// <summary>Runs after the last statement, once the engine has checked the result.</summary>
    public Func<Executor, Task>? BeforeCommit { get; init; }
}
