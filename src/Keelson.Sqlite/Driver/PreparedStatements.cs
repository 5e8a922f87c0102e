using SQLitePCL;
using static SQLitePCL.raw;

namespace Keelson.Sqlite;

/// <summary>One connection's prepared statements, within a bound.</summary>
internal sealed class PreparedStatements(sqlite3 handle)
{
    private const int Capacity = 512;

    private readonly Dictionary<Statement, SqliteCursor> _cursors = new(Statement.BySql);
    private SqliteCursor? _unkept;

    public SqliteCursor? Find(Statement statement) => _cursors.GetValueOrDefault(statement);

    public async ValueTask<SqliteCursor> PrepareAsync(Statement statement, TimeSpan limit, CancellationToken cancellationToken)
    {
        if (_cursors.Count >= Capacity)
        {
            Clear();
        }

        if (statement.Sql.Contains(SqliteFunctions.Prefix, StringComparison.Ordinal))
        {
            SqliteFunctions.Install(handle);
        }

        // EXPLAIN never notices that another connection has changed the schema; a read does.
        var first = SqlLexer.Tokenize(statement.Sql, SqlSyntax.Standard).First(token => !token.IsTrivia);
        _ = first.Is("EXPLAIN") ? sqlite3_exec(handle, "SELECT 1 FROM sqlite_schema LIMIT 1") : SQLITE_OK;

        var patience = new Patience(limit);
        sqlite3_stmt prepared;
        while (sqlite3_prepare_v2(handle, statement.Sql, out prepared) is not SQLITE_OK and var result)
        {
            prepared.Dispose();
            if (!Patience.IsBusy(result) || !await patience.RetryAsync(handle, cancellationToken).ConfigureAwait(false))
            {
                throw SqliteErrors.Latest(handle, preparing: true);
            }
        }

        if (Problem(statement, prepared) is { } problem)
        {
            prepared.Dispose();
            throw problem;
        }

        // These act, or take their answer, as they are prepared.
        if (first.Is("PRAGMA") || first.Is("EXPLAIN"))
        {
            _unkept?.Discard();
            return _unkept = new(handle, prepared);
        }

        return _cursors[statement] = new(handle, prepared);
    }

    public void Clear()
    {
        foreach (var cursor in _cursors.Values)
        {
            cursor.Discard();
        }

        _cursors.Clear();
        _unkept?.Discard();
        _unkept = null;
    }

    private KeelsonException? Problem(Statement statement, sqlite3_stmt prepared)
    {
        // SQLite would take a placeholder that is given no value as null.
        var count = sqlite3_bind_parameter_count(prepared);
        if (count != statement.Slots.Length
            || Enumerable.Range(1, count).Any(i => sqlite3_bind_parameter_name(prepared, i).utf8_to_string() is not ['?', ..]))
        {
            return new(
                ErrorCode.InvalidSql, "The SQL has a placeholder of its own, such as ? or @name. Write each value as a hole: {value}.");
        }

        return statement.ReportedKey is var (table, column) && !IsRowId(table, column)
            ? new(ErrorCode.Schema, $"SQLite does not generate {table}.{column}: only a column declared INTEGER PRIMARY KEY is generated. "
                + "Declare it so, or mark the property [DatabaseGenerated(DatabaseGeneratedOption.None)] and give the key yourself.")
            : null;
    }

    private bool IsRowId(TableName table, string column)
    {
        const string Query =
            "SELECT count(*) = 1 AND max(name = ?2 COLLATE NOCASE AND type = 'INTEGER' COLLATE NOCASE) FROM pragma_table_info(?1) WHERE pk > 0";
        _ = sqlite3_prepare_v2(handle, Query, out var query);
        using (query)
        {
            return sqlite3_bind_text(query, 1, table.ToString()) == SQLITE_OK && sqlite3_bind_text(query, 2, column) == SQLITE_OK
                && sqlite3_step(query) == SQLITE_ROW
                ? sqlite3_column_int(query, 0) == 1
                : throw SqliteErrors.Latest(handle, preparing: false);
        }
    }
}
