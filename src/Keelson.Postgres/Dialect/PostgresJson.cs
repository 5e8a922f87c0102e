using static Keelson.Infrastructure.SqlFunction;

namespace Keelson.Postgres;

/// <summary>Reads and changes places in jsonb.</summary>
internal static class PostgresJson
{
    /// <returns>Null for a call that is not on JSON.</returns>
    public static SqlWriter? Write(SqlWriter sql, CallNode call) => (call.Function, call.Arguments) switch
    {
        (JsonAt, [var json, .. var path]) => WriteSteps(sql.Write($"nullif({json}"), path).Append(", 'null')"),
        (JsonScalar, [var json]) => WriteScalar(sql, call.Type, () => WriteText(sql, json)),
        (JsonScalarOrNull, [var json]) => WriteScalar(sql, call.Type, () => WriteTextOfKind(sql, json, call.Type)),
        (JsonArrayOrNull, [var json]) => WriteIf(sql, json, "@.type() == \"array\""),
        (ToJson, [{ Type: StoreType.DateTime or StoreType.DateTimeOffset } time]) =>
            WriteFinite(sql.Append("to_jsonb(to_char("), time).Append(" AT TIME ZONE 'UTC', 'YYYY-MM-DD\"T\"HH24:MI:SS.US\"Z\"'))"),
        (ToJson, [{ Type: StoreType.DateOnly or StoreType.ZonelessDateTime } time]) =>
            WriteFinite(sql.Append("to_jsonb("), time).Append(")"),
        (ToJson, [var value]) => sql.Write($"to_jsonb({value})"),
        (JsonContains, [var whole, var part]) => sql.Write($"{whole} @> {part}"),

        // The operator, which an index serves, also finds strings in an array.
        (JsonHasKey, [var json, var key]) => sql.Write($"({json} ? {key} AND jsonb_typeof({json}) = 'object')"),
        (JsonSet, [var json, var value, .. var path]) =>
            WithName(sql, json, whole => WriteSet(sql.Append("coalesce("), whole, value, path, 0).Append(", ").Then(whole).Append(")")),
        (JsonUnset, [var json, .. var path]) => WithName(sql, json, whole => WriteUnset(sql, whole, path)),
        _ => null,
    };

    private static SqlWriter Then(this SqlWriter sql, Action write)
    {
        write();
        return sql;
    }

    private static SqlWriter WriteStep(SqlWriter sql, SqlNode step) =>
        step is JsonNameNode member ? sql.Append(PostgresLiterals.Of(member.Name)) : sql.Write($"{step}");

    private static SqlWriter WriteSteps(SqlWriter sql, ImmutableArray<SqlNode> path) =>
        sql.Join(path, step => WriteStep(sql.Append(" -> "), step), "");

    private static SqlWriter WriteArray(SqlWriter sql, ImmutableArray<SqlNode> path) => sql
        .Append("ARRAY[")
        .Join(path, step => _ = step.Type == StoreType.Text ? WriteStep(sql, step) : sql.Write($"CAST({step} AS text)"))
        .Append("]");

    private static SqlWriter WriteIf(SqlWriter sql, SqlNode json, string test) =>
        sql.Write($"jsonb_path_query_first({json}, 'strict $ ? ({test:sql})')");

    private static SqlWriter WriteText(SqlWriter sql, SqlNode json) =>
        json is CallNode { Function: JsonAt, Arguments: [var whole, .. var path, var last] }
            ? WriteStep(WriteSteps(sql.Write($"({whole}"), path).Append(" ->> "), last).Append(")")
            : sql.Write($"({json} #>> '{{}}')");

    // As text, 5.0 is no integer.
    private static SqlWriter WriteTextOfKind(SqlWriter sql, SqlNode json, StoreType type) => type.IsInteger()
        ? WriteIf(sql.Append("CAST("), json, "@.type() == \"number\" && @.floor() == @").Append(" AS numeric)")
        : WriteIf(sql.Append("("), json, $"@.type() == \"{KindOf(type)}\"").Append(" #>> '{}')");

    private static string KindOf(StoreType type) => type.IsNumber() ? "number" : type == StoreType.Boolean ? "boolean" : "string";

    private static SqlWriter WriteScalar(SqlWriter sql, StoreType type, Action text)
    {
        // The server would round the seventh digit of a time, which parameters drop.
        void Cut() => sql.Append("regexp_replace(").Then(text).Append(", '(?<=[.][0-9]{6})[0-9]+', '')");

        return type switch
        {
            StoreType.Text => sql.Then(text),
            StoreType.Bytes => sql.Append("decode(").Then(text).Append(", 'base64')"),
            StoreType.TimeOnly => sql.Append("CAST(").Then(Cut).Append(" AS time)"),

            // .NET writes days before a point, and one sign for the whole.
            StoreType.TimeSpan =>
                sql.Append("CAST(regexp_replace(").Then(Cut).Append(@", '^(-?)([0-9]+)[.]', E'\\1\\2 days \\1') AS interval)"),

            // A time with no offset is UTC, whatever the session's zone. Npgsql sends the least and greatest values as infinities.
            StoreType.DateTime or StoreType.DateTimeOffset => sql
                .Append("CAST(regexp_replace(regexp_replace(").Then(Cut)
                .Append(", '(?<=T[0-9:.]+)$', 'Z'), '^0001-01-01T00:00:00(Z|[+]00:00)', '-infinity') AS timestamptz)"),
            StoreType.DateOnly =>
                sql.Append("CAST(replace(replace(").Then(text).Append(", '0001-01-01', '-infinity'), '9999-12-31', 'infinity') AS date)"),
            _ => sql.Append("CAST(").Then(text).Write($" AS {PostgresTypes.Name(type):sql})"),
        };
    }

    private static SqlWriter WriteFinite(SqlWriter sql, SqlNode time) =>
        sql.Write($"CASE {time} WHEN '-infinity' THEN '0001-01-01 00:00Z' WHEN 'infinity' THEN '9999-12-31 00:00Z' ELSE {time} END");

    // A change mentions its JSON several times, so a chain of them would grow exponentially. OFFSET keeps the planner from inlining.
    private static SqlWriter WithName(SqlWriter sql, SqlNode json, Action<Action> write)
    {
        if (json is ColumnNode or ParameterNode)
        {
            write(() => sql.Write($"{json}"));
            return sql;
        }

        sql.Append("(SELECT ");
        write(() => sql.Append("_so_far.doc"));
        return sql.Write($" FROM (SELECT {json} AS doc OFFSET 0) AS _so_far)");
    }

    // jsonb_set makes only the last step of a path, so each step has its own. It gives null for a missing array or a null value.
    private static SqlWriter WriteSet(SqlWriter sql, Action whole, SqlNode value, ImmutableArray<SqlNode> path, int depth)
    {
        if (depth == path.Length)
        {
            return sql.Write($"{value}");
        }

        var isKey = path[depth].Type == StoreType.Text;
        sql.Append(isKey ? "jsonb_set(coalesce(nullif(" : "jsonb_set(nullif(").Then(whole);
        WriteSteps(sql, path[..depth]).Append(isKey ? ", 'null'), '{}'), " : ", 'null'), ");
        WriteArray(sql, [path[depth]]).Append(", ");
        return WriteSet(sql, whole, value, path, depth + 1).Append(isKey ? ")" : ", false)");
    }

    // The operator fails on a path that leads into a scalar.
    private static SqlWriter WriteUnset(SqlWriter sql, Action whole, ImmutableArray<SqlNode> path)
    {
        WriteSteps(sql.Append("CASE WHEN ").Then(whole), path).Append(" IS NULL THEN ").Then(whole);
        return WriteArray(sql.Append(" ELSE ").Then(whole).Append(" #- "), path).Append(" END");
    }
}
