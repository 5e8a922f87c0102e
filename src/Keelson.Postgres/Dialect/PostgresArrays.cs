using static Keelson.Infrastructure.SqlFunction;

namespace Keelson.Postgres;

/// <summary>The calls on arrays, both native ones and those in jsonb.</summary>
internal static class PostgresArrays
{
    /// <returns>Null for a call that is not on an array.</returns>
    public static SqlWriter? Write(SqlWriter sql, CallNode call) => (call.Function, call.Arguments) switch
    {
        (ItemCount, [{ Type: StoreType.Json } json]) => sql.Write($"jsonb_array_length({json})"),
        (ItemCount, [var array]) => sql.Write($"cardinality({array})"),
        (ItemAt, [var array, var index]) => sql.Write($"({array})[CAST({index} AS bigint) + 1]"),
        (Items, [{ Type: StoreType.Json } json]) => sql.Write($"SELECT nullif(jsonb_array_elements({json}), 'null') AS c0"),
        (Items, [var array]) => sql.Write($"SELECT unnest({array}) AS c0"),
        (ItemsContain, [var whole, var part]) => sql.Write($"{whole} @> {part}"),
        (ItemsOverlap, [var a, var b]) => sql.Write($"{a} && {b}"),
        (ItemsAppend, [var a, var b]) => sql.Write($"({a} || {b})"),
        (ItemsRemove, [var array, var unwanted]) => WriteRemove(sql, array, unwanted),
        _ => null,
    };

    private static SqlWriter WriteRemove(SqlWriter sql, SqlNode array, SqlNode unwanted)
    {
        _ = array.IsNullable ? sql.Write($"CASE WHEN {array} IS NOT NULL THEN ") : sql;
        _ = array.Type == StoreType.Json
            ? sql.Write($"to_jsonb(ARRAY(SELECT item FROM jsonb_array_elements({array}) WITH ORDINALITY AS _items(item, n) ")
                .Write($"WHERE item NOT IN (SELECT jsonb_array_elements({unwanted})) ORDER BY n))")
            : sql.Write($"ARRAY(SELECT item FROM unnest({array}) WITH ORDINALITY AS _items(item, n) ")
                .Write($"WHERE item <> ALL({unwanted}) ORDER BY n)");
        return sql.Append(array.IsNullable ? " END" : "");
    }
}
