namespace Keelson.Infrastructure;

/// <summary>Builds the expressions for places inside JSON.</summary>
public static class JsonPaths
{
    /// <summary>A member of a type that is stored as JSON.</summary>
    /// <param name="owner">The object.</param>
    /// <param name="member">The member's name in C#.</param>
    /// <param name="jsonName">The name that its <c>[JsonPropertyName]</c> gives.</param>
    public static Expr<T> Member<T>(Expr owner, string member, string? jsonName = null) => Member<T, T>(owner, member, jsonName);

    /// <summary>A member of a nullable value type; see <see cref="Member{T}"/>.</summary>
    public static Expr<T?> NullableMember<T>(Expr owner, string member, string? jsonName = null)
        where T : struct => Member<T?, T>(owner, member, jsonName).AsNullable();

    internal static JsonForm FormOf(Expr expr) =>
        expr.Storage is { Type: StoreType.Json, Json: { } form } ? form : throw NotJson(expr);

    /// <summary>The JSON that an expression is, or was read from.</summary>
    internal static SqlNode JsonOf(Expr expr) => expr.Node switch
    {
        CallNode { Function: SqlFunction.JsonScalar or SqlFunction.JsonScalarOrNull, Arguments: [var json] } => json,
        { Type: StoreType.Json } json => json,
        _ => throw NotJson(expr),
    };

    internal static SqlNode At(SqlNode json, SqlNode step) => Call(
        SqlFunction.JsonAt,
        StoreType.Json,
        json is CallNode { Function: SqlFunction.JsonAt } path ? path.Arguments.Add(step) : [json, step]);

    internal static SqlNode ArrayOrNull(SqlNode json) => Call(SqlFunction.JsonArrayOrNull, StoreType.Json, json);

    internal static Expr<T> Value<T>(SqlNode json, Codec<T> codec) =>
        new(codec.Type == StoreType.Json ? json : Call(SqlFunction.JsonScalar, codec.Type, json), codec);

    internal static CallNode Call(SqlFunction function, StoreType type, params ImmutableArray<SqlNode> arguments) =>
        new(function, type, isNullable: true, arguments);

    // PostgreSQL cannot hold such a key, and SQLite would take it for the text before that character.
    internal static ValueNode Key(string key)
    {
        ArgumentNullException.ThrowIfNull(key);
        return key.Contains('\0')
            ? throw new ArgumentException("A key in a JSON path cannot hold the character U+0000.", nameof(key))
            : new(SqlValue.Of(key));
    }

    internal static ValueNode Index(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        return new(SqlValue.Of(index));
    }

    private static Expr<T> Member<TDeclared, T>(Expr owner, string member, string? jsonName)
    {
        var (name, codec) = FormOf(owner).Member<TDeclared, T>(member, jsonName);
        return Value(At(owner.Node, name), codec);
    }

    private static KeelsonException NotJson(Expr expr) => new(
        ErrorCode.NotSupported, $"Cannot look inside {Comparing.Describe(expr)}: it is not JSON. Mark its property [Json<...>].");
}
