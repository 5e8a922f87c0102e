namespace Keelson.Sqlite;

/// <summary>Makes table rebuilds safe, whether Keelson wrote them or a person did.</summary>
internal sealed class SqliteScriptSession(Dialect dialect) : ScriptSession
{
    private const int HeadLength = 12;

    private readonly ForeignKeyPause _foreignKeys = new();
    private readonly Dictionary<string, DroppedTable> _dropped = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _created = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<StoredObject> _restored = [];
    private TableRebuild? _toCopy;
    private bool _rebuilt;

    public override Task OpenAsync(Executor db, IReadOnlyList<ScriptStatement>? statements, CancellationToken cancellationToken) =>
        _foreignKeys.BeginAsync(
            db, statements?.Any(statement => Head(statement.Sql) is var head && (head.Opens("DROP", "TABLE") || IsBrief(head)))
                ?? true, cancellationToken);

    public override Task RunAsync(Executor db, string sql, CancellationToken cancellationToken) => Head(sql) switch
    {
        var head when head.Opens("CREATE", "TABLE") && RebuildNote.Find(sql, dialect) is { } note =>
            StartAsync(db, note, sql, cancellationToken),
        var head when IsBrief(head) && RebuildNote.Find(sql, dialect) is { } note => RebuildAsync(db, note, sql, cancellationToken),
        var head when head.Opens("INSERT") && _toCopy is { } rebuild && head.Any(word => word.Unquote() == rebuild.Scratch.Name) =>
            CopyAsync(db, rebuild, sql, cancellationToken),
        [_, _, .., var table] head when head.Opens("DROP", "TABLE") => DropAsync(db, table.Unquote(), sql, cancellationToken),
        [_, _, var index, _, _, var name] head when head.Opens("ALTER", "INDEX") =>
            RenameIndexAsync(db, index.Unquote(), name, cancellationToken),
        [_, _, .., var source, var rename, _, var name] head when head.Opens("ALTER", "TABLE") && rename.Is("RENAME") =>
            RenameAsync(db, source.Unquote(), name.Unquote(), sql, cancellationToken),
        var head when head.Opens("CREATE") => CreateAsync(db, head, sql, cancellationToken),
        _ => base.RunAsync(db, sql, cancellationToken),
    };

    public override async Task CheckAsync(Executor db, CancellationToken cancellationToken)
    {
        await _foreignKeys.CheckAsync(db, cancellationToken).ConfigureAwait(false);
        if (_rebuilt && await StoredObject.ReadAsync(db, $"type IN ('view', 'trigger')", cancellationToken).ConfigureAwait(false) is not [])
        {
            // A rename makes SQLite check every view and trigger, and name one that uses a column that is gone.
            await db.TransactAsync(
                probe => probe.ExecuteScriptAsync(
                    "CREATE TABLE keelson_probe (a); ALTER TABLE keelson_probe RENAME TO keelson_probed; DROP TABLE keelson_probed",
                    cancellationToken),
                cancellationToken).ConfigureAwait(false);
        }
    }

    public override Task CloseAsync(Executor db) => _foreignKeys.EndAsync(db);

    private static bool IsBrief(SqlToken[] head) => head.Opens("ALTER", "TABLE") && head.Length > 3 && head[3].Is("REBUILD");

    private SqlToken[] Head(string sql) => [.. SqlLexer.Tokenize(sql, dialect.Syntax).Where(word => !word.IsTrivia).Take(HeadLength)];

    private async Task StartAsync(Executor db, RebuildNote note, string sql, CancellationToken cancellationToken)
    {
        _toCopy = await TableRebuild.FitAsync(db, note, sql, cancellationToken).ConfigureAwait(false);
        await RunAsync(db, _toCopy.Create, cancellationToken).ConfigureAwait(false);
    }

    private async Task CopyAsync(Executor db, TableRebuild rebuild, string sql, CancellationToken cancellationToken)
    {
        var words = dialect.Words(sql);
        _toCopy = null;
        await base.RunAsync(db, rebuild.Copy(RowCopy.Parse(words, words.Find("("))), cancellationToken).ConfigureAwait(false);
    }

    private async Task RebuildAsync(Executor db, RebuildNote note, string sql, CancellationToken cancellationToken)
    {
        var rebuild = await TableRebuild.FitAsync(db, note, sql, cancellationToken).ConfigureAwait(false);
        var (table, scratch, words) = (dialect.Quote(rebuild.Table), dialect.Quote(rebuild.Scratch), dialect.Words(sql));
        var copy = RowCopy.Parse(words, SqlExpressions.Close(words, words.Find("(")) + 2);
        var insert = rebuild.Copy(copy is null ? null : copy with { Before = $"INSERT INTO {scratch}", After = $"FROM {table}" });
        foreach (var step in new[] { rebuild.Create, insert, $"DROP TABLE {table}", $"ALTER TABLE {scratch} RENAME TO {table}" })
        {
            await RunAsync(db, step, cancellationToken).ConfigureAwait(false);
        }
    }

    private async Task DropAsync(Executor db, string table, string sql, CancellationToken cancellationToken)
    {
        await _foreignKeys.BeforeDropAsync(db, table, cancellationToken).ConfigureAwait(false);
        _dropped[table] = await DroppedTable.RememberAsync(db, table, cancellationToken).ConfigureAwait(false);
        await base.RunAsync(db, sql, cancellationToken).ConfigureAwait(false);
    }

    private async Task RenameAsync(Executor db, string source, string name, string sql, CancellationToken cancellationToken)
    {
        if (_dropped.Remove(name, out var dropped))
        {
            // A table that was there before the script is a replacement with indexes of its own, and not the same table rebuilt.
            dropped = _created.Contains(source) ? dropped : dropped.Bare();
            _rebuilt = true;
            _restored.AddRange(await dropped.ReplaceAsync(db, source, sql, cancellationToken).ConfigureAwait(false));
        }
        else
        {
            await base.RunAsync(db, sql, cancellationToken).ConfigureAwait(false);
        }
    }

    // A hand-written rebuild makes its indexes and triggers again, and its own take the place of those that were put back.
    private async Task CreateAsync(Executor db, SqlToken[] head, string sql, CancellationToken cancellationToken)
    {
        var kind = Array.FindIndex(head, 0, Math.Min(3, head.Length), next => next.Is("TABLE") || next.Is("INDEX") || next.Is("TRIGGER"));
        var rest = kind < 0 ? [] : head[(kind + 1)..];
        var name = (rest.Opens("IF", "NOT", "EXISTS") ? rest[3..] : rest) is [var word, ..] ? word.Unquote() : null;
        if (name is not null && head[kind].Is("TABLE"))
        {
            _created.Add(name);
        }
        else if (_rebuilt && sql.Contains(RebuildScript.Kept, StringComparison.Ordinal))
        {
            return;
        }
        else if (_restored.Find(stored => stored.Name.Equals(name, StringComparison.OrdinalIgnoreCase) && head[kind].Is(stored.Type))
            is { } replaced)
        {
            _restored.Remove(replaced);
            await replaced.DropAsync(db, cancellationToken).ConfigureAwait(false);
        }

        await base.RunAsync(db, sql, cancellationToken).ConfigureAwait(false);
    }

    private async Task RenameIndexAsync(Executor db, string index, SqlToken name, CancellationToken cancellationToken)
    {
        var stored = await StoredObject.FindAsync(db, "index", index, cancellationToken).ConfigureAwait(false)
            ?? throw new KeelsonException(ErrorCode.InvalidSql, $"There is no index {index} to rename. Check its name.");
        var words = dialect.Words(stored.Sql);
        var on = words.Find("ON");
        await stored.DropAsync(db, cancellationToken).ConfigureAwait(false);
        await base.RunAsync(db, $"{words[..(on - 1)].Text()} {name.Text} {words[on..].Text()}", cancellationToken).ConfigureAwait(false);
    }
}
