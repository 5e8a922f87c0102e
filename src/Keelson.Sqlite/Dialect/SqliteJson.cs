using static Keelson.Infrastructure.SqlFunction;

namespace Keelson.Sqlite;

/// <summary>The calls on JSON, and on arrays, which SQLite holds as JSON.</summary>
internal static class SqliteJson
{
    /// <returns>Null for a call that is on neither.</returns>
    public static SqlWriter? Write(SqlWriter sql, CallNode call) => WriteJson(sql, call) ?? WriteArray(sql, call);

    private static SqlWriter? WriteJson(SqlWriter sql, CallNode call) => (call.Function, call.Arguments) switch
    {
        (JsonAt, [var json, .. var path]) => WritePath(sql.Write($"nullif({json} -> "), path).Append(", 'null')"),
        (JsonScalar, [var json]) when call.Type is StoreType.Text or StoreType.Boolean => WriteValue(sql.Append("("), json).Append(")"),
        (JsonScalar, [var json]) when call.Type.IsInteger() => WriteValue(sql.Append("CAST("), json).Append(" AS INTEGER)"),
        (JsonScalar, [var json]) => sql.Write($"keelson_json_scalar({json}, '{call.Type.ToString():sql}')"),
        (JsonScalarOrNull, [var json]) => sql.Write($"keelson_json_scalar_or_null({json}, '{call.Type.ToString():sql}')"),
        (JsonArrayOrNull, [var json]) => sql.Write($"keelson_json_array_or_null({json})"),
        (ToJson, [var value]) => sql.Write($"keelson_to_json({value}, '{value.Type.ToString():sql}')"),
        (JsonContains, [var whole, var part]) => sql.Write($"keelson_json_contains({whole}, {part})"),
        (JsonHasKey, [var json, var key]) => WritePath(sql.Write($"json_type({json}, "), [key]).Append(") IS NOT NULL"),
        (JsonSet, _) => WriteSteps(sql.Append("keelson_json_set("), call.Arguments).Append(")"),
        (JsonUnset, [var json, .. var path]) => WritePath(sql.Write($"json_remove({json}, "), path).Append(")"),
        _ => null,
    };

    private static SqlWriter? WriteArray(SqlWriter sql, CallNode call) => (call.Function, call.Arguments) switch
    {
        (ItemCount, [var array]) => sql.Write($"json_array_length({array})"),
        (ItemAt, [var array, var index]) => sql.Write($"{Unwrap(call.Type):sql}({array} ->> {index})"),

        // The column value would have lost a string's quotes and a decimal's digits.
        (Items, [{ Type: StoreType.Json } json]) => sql.Write($"SELECT nullif(json -> fullkey, 'null') AS c0 FROM json_each({json})"),
        (Items, [var array]) => sql.Write($"SELECT {Unwrap(call.Type):sql}(value) AS c0 FROM json_each({array})"),
        (ItemsContain, [var whole, var part]) => sql
            .Write($"({whole} IS NOT NULL AND {part} IS NOT NULL AND ")
            .Write($"NOT EXISTS (SELECT value FROM json_each({part}) EXCEPT SELECT value FROM json_each({whole})))"),
        (ItemsOverlap, [var a, var b]) =>
            sql.Write($"EXISTS (SELECT value FROM json_each({a}) INTERSECT SELECT value FROM json_each({b}))"),
        (ItemsAppend, [var a, var b]) => sql.Write($"keelson_json_append({a}, {b})"),
        (ItemsRemove, [var a, var b]) => sql.Write($"keelson_json_without({a}, {b})"),
        _ => null,
    };

    private static string Unwrap(StoreType item) => item == StoreType.Bytes ? "unhex" : "";

    private static string Literal(string text) => $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";

    private static SqlWriter WriteValue(SqlWriter sql, SqlNode json) =>
        json is CallNode { Function: JsonAt, Arguments: [var whole, .. var path] }
            ? WritePath(sql.Write($"{whole} ->> "), path)
            : sql.Write($"{json} ->> '$'");

    private static SqlWriter WritePath(SqlWriter sql, ImmutableArray<SqlNode> path) => path.All(step => step is JsonNameNode)
        ? sql.Append(Literal("$" + string.Concat(path.Cast<JsonNameNode>().Select(member => JsonFunctions.Label(member.Name)))))
        : WriteSteps(sql.Append("keelson_json_path("), path).Append(")");

    private static SqlWriter WriteSteps(SqlWriter sql, ImmutableArray<SqlNode> steps) =>
        sql.Join(steps, step => _ = step is JsonNameNode member ? sql.Append(Literal(member.Name)) : sql.Write($"{step}"));
}
