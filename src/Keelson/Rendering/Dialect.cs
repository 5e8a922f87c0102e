namespace Keelson.Infrastructure;

/// <summary>
/// How one engine spells SQL. The renderers decide a statement's structure and all that concerns null; a dialect writes the
/// pieces in which engines differ, and the defaults here are standard SQL.
/// </summary>
public abstract class Dialect
{
    private readonly StatementCache _cache = new();

    /// <summary>The engine's name as people write it.</summary>
    public abstract string Name { get; }

    /// <summary>Its strings, quoted names and comments.</summary>
    public abstract SqlSyntax Syntax { get; }

    /// <summary>The most parameters that a statement may have.</summary>
    public abstract int MaxParameters { get; }

    /// <summary>The most rows to put in one INSERT. Above 1, its RETURNING must keep their order.</summary>
    public virtual int MaxRowsPerInsert => 1;

    /// <summary>Whether a write can take rows, in their order, from <c>unnest</c> of <see cref="Statement.Lists"/>.</summary>
    public virtual bool TakesColumnLists => false;

    /// <summary>Whether the driver reports a generated key by itself, which is then preferred to RETURNING.</summary>
    public virtual bool ReportsGeneratedKey => false;

    /// <summary>Whether the engine can do something, natively or by emulation.</summary>
    public abstract bool Supports(Capability capability);

    /// <summary>Quotes a name.</summary>
    public virtual string Quote(string name) => name.Length > 0 && !name.Contains('\0')
        ? $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
        : throw new KeelsonException(ErrorCode.InvalidSql, "A SQL name cannot be empty or hold the character U+0000.");

    /// <summary>Quotes a table's name, with its schema.</summary>
    public virtual string Quote(TableName table) => table.Schema is null ? Quote(table.Name) : $"{Quote(table.Schema)}.{Quote(table.Name)}";

    /// <summary>Cuts a script into statements.</summary>
    public virtual IEnumerable<ScriptStatement> Split(string script) => ScriptSplitter.Split(script, Syntax);

    /// <summary>
    /// The statement that makes later generated keys exceed one that was given, or null if the engine sees to that itself.
    /// </summary>
    public virtual Sql? AdvanceIdentity(TableName table, string column, long key) => null;

    /// <summary>Writes the clause that updates the row in an insert's way, or with no changes leaves it, and a space before.</summary>
    public virtual void WriteConflict(SqlWriter sql, UniqueIndex index, Action? writeChanges)
    {
        sql.Write($" ON CONFLICT {Describe(index):sql} DO {(writeChanges is null ? "NOTHING" : "UPDATE SET "):sql}");
        writeChanges?.Invoke();
    }

    /// <summary>
    /// The query that takes so many keys from a table's generator, so that its rows can go by the driver's loader; null if the engine
    /// has none. It gives no rows for a table into which loading with those keys might differ from inserting.
    /// </summary>
    public virtual Sql? ReserveIdentities(TableName table, string column, int count) => null;

    /// <summary>Writes the placeholder of a parameter, numbered from 1. One parameter may be written several times.</summary>
    public abstract void WriteParameter(SqlWriter sql, int number);

    /// <summary>Writes a query of one column whose rows are the items of a list parameter.</summary>
    public abstract void WriteListQuery(SqlWriter sql, SqlNode list);

    /// <summary>Writes whether a value is, or is not, in a list parameter. It may be unknown for a null value.</summary>
    public virtual void WriteInList(SqlWriter sql, SqlNode operand, SqlNode list, bool negated)
    {
        sql.Write($"{operand} {(negated ? "NOT IN" : "IN"):sql} (");
        WriteListQuery(sql, list);
        sql.Append(")");
    }

    /// <summary>Writes a comparison, in parentheses if it has AND or OR in it. It may be unknown for a null operand.</summary>
    public virtual void WriteComparison(SqlWriter sql, ComparisonOperator op, SqlNode left, SqlNode right) =>
        sql.Write($"{left} {op} {right}");

    /// <summary>Writes a key of an ORDER BY.</summary>
    public virtual void WriteOrdering(SqlWriter sql, Ordering ordering)
    {
        sql.Write($"{ordering.Key}");
        WriteDirection(sql, ordering);
    }

    /// <summary>Writes the clause that takes a page of rows, with its leading space. At least one of the two is given.</summary>
    public abstract void WritePage(SqlWriter sql, SqlNode? limit, SqlNode? offset);

    /// <summary>Writes the clause that locks the rows of one source, with its leading space.</summary>
    public virtual void WriteLock(SqlWriter sql, RowLock rowLock, string alias) => sql
        .Write($" FOR {(rowLock.Exclusive ? "UPDATE" : "SHARE"):sql} OF {alias:sql}")
        .Append(rowLock.Wait switch { LockWait.SkipLocked => " SKIP LOCKED", LockWait.NoWait => " NOWAIT", _ => "" });

    /// <summary>Writes a subquery that uses the sources before it. Its alias follows.</summary>
    public virtual void WriteLateral(SqlWriter sql, ImmutableArray<(string Name, StoreType Type)> columns, Action writeQuery)
    {
        sql.Append("LATERAL (");
        writeQuery();
        sql.Append(")");
    }

    /// <summary>Writes a column of what <see cref="WriteLateral"/> wrote.</summary>
    public virtual void WriteLateralColumn(SqlWriter sql, string alias, string name, StoreType type) => sql.Write($"{alias:sql}.{name}");

    /// <summary>Writes a full-text search, in parentheses if it needs them.</summary>
    public abstract void WriteSearch(SqlWriter sql, SearchNode search);

    /// <summary>The statement whose last column gives the lines of a query's plan.</summary>
    public virtual string Explain(string query) => $"EXPLAIN {query}";

    /// <summary>Writes a call; in parentheses if it is made of operators, unless it is a test with no AND or OR in it.</summary>
    public virtual void WriteCall(SqlWriter sql, CallNode call) => StandardFunctions.Write(sql, call);

    internal Command Compile(StatementNode statement) => _cache.Compile(this, statement);

    /// <summary>The columns and the condition of a unique index, as it was created.</summary>
    protected virtual string Describe(UniqueIndex index) =>
        $"({string.Join(", ", index.Columns.Select(column => Quote(column.Name)))}){(index.Where is null ? "" : $" WHERE {index.Where}")}";

    /// <summary>Writes what follows a key of an ORDER BY.</summary>
    protected static void WriteDirection(SqlWriter sql, Ordering ordering) =>
        sql.Append(ordering.Descending ? " DESC" : "")
            .Append(!ordering.Key.IsNullable ? "" : ordering.NullsFirst ? " NULLS FIRST" : " NULLS LAST");
}
