using static Keelson.Infrastructure.SqlFunction;

namespace Keelson.Postgres;

/// <summary>The calls that PostgreSQL spells in its own way.</summary>
internal static class PostgresCalls
{
    // Under the C locale, upper and lower know only ASCII.
    private const string Unicode = "COLLATE \"und-x-icu\"";

    /// <returns>Null if the standard spelling will do.</returns>
    public static SqlWriter? Write(SqlWriter sql, CallNode call) =>
        WriteNumber(sql, call) ?? WriteText(sql, call) ?? WriteAggregate(sql, call)
            ?? WriteFit(sql, call) ?? PostgresScalars.Write(sql, call);

    private static SqlWriter? WriteNumber(SqlWriter sql, CallNode call) => (call.Function, call.Arguments) switch
    {
        (SqlFunction.Convert, [var value]) => sql.Write($"CAST({value} AS {PostgresTypes.Name(call.Type):sql})"),

        // A random one, with the time in its first six bytes and its version changed from 4.
        (NewGuid, _) => sql.Append("CAST(encode(set_bit(set_bit(overlay(uuid_send(gen_random_uuid()) PLACING substr(int8send(")
            .Append("CAST(extract(epoch FROM clock_timestamp()) * 1000 AS bigint)), 3) FROM 1), 52, 1), 53, 1), 'hex') AS uuid)"),
        (Remainder, [var a, var b]) when call.Type is StoreType.Single or StoreType.Double => sql.Write($"({a} - {b} * trunc({a} / {b}))"),
        _ => null,
    };

    private static SqlWriter? WriteText(SqlWriter sql, CallNode call) => (call.Function, call.Arguments) switch
    {
        (Upper, [var text]) => sql.Write($"(upper({text} {Unicode:sql}) COLLATE \"default\")"),
        (Lower, [var text]) => sql.Write($"(lower({text} {Unicode:sql}) COLLATE \"default\")"),

        // Upper case would make ß equal SS. Lower case has two forms of sigma.
        (FoldCase, [var text]) => sql.Write($"translate(lower({text} {Unicode:sql}), U&'\\03C2', U&'\\03C3')"),
        (Trim, [var text, var characters]) => sql.Write($"btrim({text}, {characters})"),
        (Contains, [var text, var part]) => sql.Write($"strpos({text}, {part}) > 0"),
        (StartsWith, [var text, var part]) => sql.Write($"starts_with({text}, {part})"),
        (EndsWith, [var text, var part]) => sql.Write($"right({text}, length({part})) = {part}"),
        (Like, [var text, var pattern]) => sql.Write($"{text} LIKE {pattern}"),
        _ => null,
    };

    // These types sort, but have no min or max.
    private static SqlWriter? WriteAggregate(SqlWriter sql, CallNode call)
    {
        var name = call.Function == Min ? "min" : "max";
        return (call.Function, call.Type, call.Arguments) switch
        {
            (Min, StoreType.Boolean, [var value]) => sql.Write($"bool_and({value}){call.Window}"),
            (Max, StoreType.Boolean, [var value]) => sql.Write($"bool_or({value}){call.Window}"),
            (Min or Max, StoreType.Guid, [var value]) =>
                sql.Write($"CAST({name:sql}(CAST({value} AS text) COLLATE \"C\"){call.Window} AS uuid)"),
            (Min or Max, StoreType.Bytes, [var value]) =>
                sql.Write($"decode({name:sql}(encode({value}, 'hex') COLLATE \"C\"){call.Window}, 'hex')"),
            _ => null,
        };
    }

    // Plain SQL cannot raise an error. So a value that the column would cut, round or wrongly take is swapped for one that it must refuse.
    private static SqlWriter? WriteFit(SqlWriter sql, CallNode call) => (call.Function, call.Arguments) switch
    {
        (FitLength, [var text, var most]) when call.Type == StoreType.Text =>
            sql.Write($"CASE WHEN length({text}) > {most} THEN {text} || '.' ELSE {text} END"),
        (FitLength, [var bytes, var most]) =>
            sql.Write($"substr({bytes}, 1, CASE WHEN length({bytes}) > {most} THEN 2147483647 + length({bytes}) ELSE {most} END)"),
        (FitDigits, [var value, var precision, var scale]) =>
            sql.Write($"CASE WHEN {value} <> round({value}, {scale}) THEN 1e{precision} ELSE {value} END"),
        (FitRange, [var value, _, LiteralNode { Value: short.MaxValue or int.MaxValue or long.MaxValue }]) => sql.Write($"{value}"),
        (FitRange, [var value, var least, var greatest]) =>
            sql.Write($"CASE WHEN {value} NOT BETWEEN {least} AND {greatest} THEN 1e19 ELSE {value} END"),
        _ => null,
    };
}
