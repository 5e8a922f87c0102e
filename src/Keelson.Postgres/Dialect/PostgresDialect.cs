using System.Text;

namespace Keelson.Postgres;

/// <summary>PostgreSQL's SQL.</summary>
internal sealed class PostgresDialect : Dialect
{
    private const int LongestName = 63;

    public static PostgresDialect Instance { get; } = new();

    public override string Name => "PostgreSQL";

    public override SqlSyntax Syntax => SqlSyntax.DollarQuotes | SqlSyntax.EscapeStrings | SqlSyntax.NestedComments;

    public override int MaxParameters => ushort.MaxValue;

    public override int MaxRowsPerInsert => 256;

    public override bool TakesColumnLists => true;

    public override bool Supports(Capability capability) => capability is not Capability.NulInText;

    // The server would cut a longer name, and so take two tenants' tables for one.
    public override string Quote(string name) => Encoding.UTF8.GetByteCount(name) <= LongestName
        ? base.Quote(name)
        : throw new KeelsonException(
            ErrorCode.InvalidSql, $"The name {name} is longer than the {LongestName} bytes that PostgreSQL keeps. Shorten it.");

    public override Sql AdvanceIdentity(TableName table, string column, long key) => $"""
        SELECT setval(s::regclass, {key}) FROM pg_get_serial_sequence({Quote(table)}, {column}) AS s
        WHERE CASE WHEN has_sequence_privilege(s, 'UPDATE') AND has_sequence_privilege(s, 'SELECT, USAGE')
        THEN {key} > coalesce(pg_sequence_last_value(s::regclass), (SELECT seqstart - 1 FROM pg_sequence WHERE seqrelid = s::regclass)) END
        """;

    // A trigger of the user's may replace the key. OFFSET 0 has the sequence looked up once, and not for each row.
    public override Sql ReserveIdentities(TableName table, string column, int count) => $"""
        SELECT nextval(source) FROM (
            SELECT s::regclass AS source FROM pg_attribute a, pg_get_serial_sequence({Quote(table)}, {column}) AS s
            WHERE a.attrelid = to_regclass({Quote(table)}) AND a.attname::text = {column} AND a.attidentity = 'd'
                AND has_sequence_privilege(s, 'USAGE, UPDATE')
                AND NOT EXISTS (SELECT FROM pg_class WHERE oid = a.attrelid AND (relkind <> 'r' OR relhasrules))
                AND NOT EXISTS (SELECT FROM pg_trigger WHERE tgrelid = a.attrelid AND NOT tgisinternal)
            OFFSET 0) AS reservable, generate_series(1, {count})
        """;

    public override void WriteParameter(SqlWriter sql, int number) => sql.Write($"${number}");

    public override void WriteListQuery(SqlWriter sql, SqlNode list) => sql.Write($"SELECT unnest({list})");

    public override void WriteInList(SqlWriter sql, SqlNode operand, SqlNode list, bool negated) =>
        sql.Write($"{operand} {(negated ? "<> ALL" : "= ANY"):sql}({list})");

    public override void WriteSearch(SqlWriter sql, SearchNode search) => PostgresSearch.Write(sql, search);

    public override void WritePage(SqlWriter sql, SqlNode? limit, SqlNode? offset)
    {
        _ = limit is null ? sql : sql.Write($" LIMIT {limit}");
        _ = offset is null ? sql : sql.Write($" OFFSET {offset}");
    }

    public override void WriteCall(SqlWriter sql, CallNode call)
    {
        if ((PostgresCalls.Write(sql, call) ?? PostgresJson.Write(sql, call) ?? PostgresArrays.Write(sql, call)
            ?? PostgresRanges.Write(sql, call)) is null)
        {
            base.WriteCall(sql, call);
        }
    }
}
