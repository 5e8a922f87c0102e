namespace Keelson.Postgres;

/// <summary>Lets a concurrent index build be run again: one that fails leaves an invalid index holding its name.</summary>
internal sealed class PostgresScriptSession : ScriptSession
{
    public override async Task RunAsync(Executor db, string sql, CancellationToken cancellationToken)
    {
        if (db is not DatabaseTransaction && ConcurrentBuild(db.GetEngine().Dialect, sql) is var (index, table))
        {
            var leftover = await db.ScalarAsync<string?>(
                $"""
                SELECT i.indexrelid::regclass::text FROM pg_index i JOIN pg_class c ON c.oid = i.indexrelid
                WHERE NOT i.indisvalid AND i.indrelid = to_regclass({table}) AND c.relname = (parse_ident({index}))[1]
                """,
                cancellationToken).ConfigureAwait(false);
            if (leftover is not null)
            {
                await base.RunAsync(db, $"DROP INDEX CONCURRENTLY {leftover}", cancellationToken).ConfigureAwait(false);
            }
        }

        await base.RunAsync(db, sql, cancellationToken).ConfigureAwait(false);
    }

    private static (string Index, string Table)? ConcurrentBuild(Dialect dialect, string sql)
    {
        var head = SqlLexer.Tokenize(sql, dialect.Syntax)
            .Where(word => !word.IsTrivia).TakeWhile(word => !word.Is("(") && !word.Is("USING")).ToList();
        var on = head.FindIndex(word => word.Is("ON"));
        return on > 3 && head[0].Is("CREATE") && head[..(on - 1)].Exists(word => word.Is("CONCURRENTLY"))
            ? ($"{head[on - 1].Text}", string.Concat(head.Skip(on + 1).Where(word => !word.Is("ONLY")).Select(word => $"{word.Text}")))
            : null;
    }
}
