namespace Keelson.Sqlite;

/// <summary>SQLite's SQL.</summary>
internal sealed class SqliteDialect : Dialect
{
    public override string Name => "SQLite";

    public override SqlSyntax Syntax => SqlSyntax.BracketNames | SqlSyntax.BacktickNames;

    public override int MaxParameters => 32766;

    // RETURNING costs a temporary table for each insert.
    public override bool ReportsGeneratedKey => true;

    public static KeelsonException NoRanges(string what) =>
        Failures.Unsupported("SQLite", Capability.Ranges, $"Store the bounds of {what} in two columns.");

    public override bool Supports(Capability capability) =>
        capability is not (Capability.NotANumber or Capability.SearchLanguages or Capability.SearchVectors or Capability.Ranges);

    // SQLite has no schemas, so the schema is part of the name.
    public override string Quote(TableName table) => Quote(table.ToString());

    public override void WriteParameter(SqlWriter sql, int number) => sql.Write($"?{number}");

    public override void WriteListQuery(SqlWriter sql, SqlNode list) => _ = list.Type switch
    {
        StoreType.Bytes => sql.Write($"SELECT unhex(value) FROM json_each({list})"),
        StoreType.Guid => sql.Write($"SELECT value FROM json_each({list}) UNION ALL SELECT lower(value) FROM json_each({list})"),
        _ => sql.Write($"SELECT value FROM json_each({list})"),
    };

    public override void WriteInList(SqlWriter sql, SqlNode operand, SqlNode list, bool negated)
    {
        if (!SqliteComparisons.TryWriteInList(sql, operand, list, negated))
        {
            base.WriteInList(sql, operand, list, negated);
        }
    }

    public override void WriteComparison(SqlWriter sql, ComparisonOperator op, SqlNode left, SqlNode right) =>
        SqliteComparisons.Write(sql, op, left, right);

    public override void WriteOrdering(SqlWriter sql, Ordering ordering)
    {
        if (ordering.Key.Type != StoreType.Decimal)
        {
            base.WriteOrdering(sql, ordering);
            return;
        }

        // An index gives the rough order, and the collation settles what a double cannot tell apart.
        WriteDirection(sql.Write($"CAST({ordering.Key} AS REAL)"), ordering);
        WriteDirection(SqliteComparisons.WriteExact(sql.Append(", "), ordering.Key), ordering);
    }

    // The plus sign keeps SQLite from preparing the statement anew for each value of a limit.
    public override void WritePage(SqlWriter sql, SqlNode? limit, SqlNode? offset)
    {
        _ = limit is null ? sql.Append(" LIMIT -1") : sql.Write($" LIMIT {(limit is ParameterNode ? "+" : ""):sql}{limit}");
        _ = offset is null ? sql : sql.Write($" OFFSET {offset}");
    }

    // A transaction holds the whole database, so no row is ever locked by another.
    public override void WriteLock(SqlWriter sql, RowLock rowLock, string alias)
    {
    }

    // SQLite has no LATERAL, but the argument of a table-valued function may use the sources before it.
    public override void WriteLateral(SqlWriter sql, ImmutableArray<(string Name, StoreType Type)> columns, Action writeQuery)
    {
        sql.Append("json_each((SELECT json_group_array(json_object(").Join(columns, column => _ = column.Type == StoreType.Bytes
            ? sql.Write($"'{column.Name:sql}', iif({column.Name} IS NULL, NULL, hex({column.Name}))")
            : sql.Write($"'{column.Name:sql}', {column.Name}")).Append(")) FROM (");
        writeQuery();
        sql.Append(")))");
    }

    public override void WriteLateralColumn(SqlWriter sql, string alias, string name, StoreType type) =>
        sql.Write($"{(type == StoreType.Bytes ? "unhex" : ""):sql}({alias:sql}.value ->> '{name:sql}')");

    public override void WriteSearch(SqlWriter sql, SearchNode search) => SqliteSearch.Write(sql, search);

    public override string Explain(string query) => $"EXPLAIN QUERY PLAN {query}";

    public override void WriteCall(SqlWriter sql, CallNode call)
    {
        if (call.Arguments.Any(argument => argument.Type.IsRange()))
        {
            throw NoRanges("a range");
        }

        if ((SqliteCalls.Write(sql, call) ?? SqliteJson.Write(sql, call)) is null)
        {
            base.WriteCall(sql, call);
        }
    }

    // An index is recognized only by the very expressions that the schema writer made it of.
    protected override string Describe(UniqueIndex index)
    {
        var decimals = index.TableColumns.Where(column => column.Type == StoreType.Decimal).Select(column => column.Name)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var names = index.Columns.Select(column => column.Name).ToList();
        var terms = names.Select(Quote).Concat(names.Where(name => !index.IsKey && decimals.Contains(name)).Select(AsNumber));
        var where = index.Where is null
            ? ""
            : $" WHERE {this.ReplaceNames(index.Where, name => decimals.Contains(name) ? AsNumber(name) : null)}";
        return $"({string.Join(", ", terms)}){where}";

        string AsNumber(string column) => $"CAST({Quote(column)} AS REAL)";
    }
}
