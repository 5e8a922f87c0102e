namespace Keelson.Infrastructure;

/// <summary>Runs DDL on one connection, a statement at a time, with the care that the engine needs.</summary>
public static class ScriptApplier
{
    /// <summary>Runs a script. A failure keeps its type and code, and names the script and the line.</summary>
    public static Task ApplyAsync(Executor db, string script, ApplyOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(script);
        var statements = Split(db, script);
        return ApplyAsync(db, statements, options, cancellationToken);
    }

    /// <summary>Runs a script that is already cut into statements.</summary>
    public static Task ApplyAsync(
        Executor db, IReadOnlyList<ScriptStatement> statements, ApplyOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new();
        return InSessionAsync(db, statements, options.InTransaction, RunAsync, cancellationToken);

        async Task RunAsync(Executor target, ScriptSession session)
        {
            await (options.AfterBegin?.Invoke(target) ?? Task.CompletedTask).ConfigureAwait(false);
            for (var at = options.Skip; at < statements.Count; at++)
            {
                var (sql, line) = statements[at];
                if (!options.InTransaction || !ControlsTransaction(target.GetEngine().Dialect, sql))
                {
                    await Within($"{options.Name} stopped at line {line}", session.RunAsync(target, sql, cancellationToken))
                        .ConfigureAwait(false);
                }

                await (options.AfterStatement?.Invoke(target, at + 1) ?? Task.CompletedTask).ConfigureAwait(false);
            }

            await Within($"{options.Name} stopped at its end", session.CheckAsync(target, cancellationToken)).ConfigureAwait(false);
            await (options.BeforeCommit?.Invoke(target) ?? Task.CompletedTask).ConfigureAwait(false);
        }
    }

    /// <summary>Runs statements that are worked out inside their own transaction, while other syncs wait.</summary>
    internal static Task ApplyLockedAsync(Executor db, Func<Executor, Task<IEnumerable<string>>> plan, CancellationToken cancellationToken)
    {
        return InSessionAsync(db, null, true, RunAsync, cancellationToken);

        async Task RunAsync(Executor target, ScriptSession session)
        {
            await db.GetEngine().ForSchema().SchemaReader.LockAsync((DatabaseTransaction)target, cancellationToken).ConfigureAwait(false);
            foreach (var sql in await plan(target).ConfigureAwait(false))
            {
                var place = $"The schema is unchanged, because it stopped at {sql.Split('\n')[0].TrimEnd(' ', '(')}";
                await Within(place, session.RunAsync(target, sql, cancellationToken)).ConfigureAwait(false);
            }

            await Within("The schema is unchanged", session.CheckAsync(target, cancellationToken)).ConfigureAwait(false);
        }
    }

    private static List<ScriptStatement> Split(Executor db, string script) => [.. db.GetEngine().Dialect.Split(script.TrimStart('\uFEFF'))];

    private static Task<bool> InSessionAsync(
        Executor db,
        IReadOnlyList<ScriptStatement>? statements,
        bool atomic,
        Func<Executor, ScriptSession, Task> work,
        CancellationToken token)
    {
        var session = (db.GetEngine() as ISchemaEngine)?.CreateScriptSession() ?? new();
        return db.WithOneConnectionAsync(RunAsync, token);

        async Task<bool> RunAsync(Database connection)
        {
            try
            {
                await session.OpenAsync(connection, statements, token).ConfigureAwait(false);
                await (atomic ? connection.TransactAsync(transaction => work(transaction, session), token) : work(connection, session))
                    .ConfigureAwait(false);
                return true;
            }
            finally
            {
                await session.CloseAsync(connection).ConfigureAwait(false);
            }
        }
    }

    private static async Task Within(string place, Task step)
    {
        try
        {
            await step.ConfigureAwait(false);
        }
        catch (KeelsonException e)
        {
            throw Failures.Within(place, e);
        }
    }

    // The script's own COMMIT would make half of it permanent, with nothing recorded.
    private static bool ControlsTransaction(Dialect dialect, string sql) =>
        SqlLexer.Tokenize(sql, dialect.Syntax).Where(token => !token.IsTrivia).Take(3).ToArray() is [var first, .. var rest]
        && (first.Is("BEGIN") || first.Is("START") || first.Is("COMMIT") || first.Is("END"))
        && rest.All(
            word => word.Is("TRANSACTION") || word.Is("WORK") || word.Is("DEFERRED") || word.Is("IMMEDIATE") || word.Is("EXCLUSIVE"));
}
