using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Keelson;

/// <summary>What a query can do with JSON of no fixed shape. A missing place and JSON's null are null, and fail each test.</summary>
public static class JsonExpressions
{
    extension(IExpr<JsonNode?> json)
    {
        /// <summary>What is at a path.</summary>
        public Expr<JsonNode?> At(params IEnumerable<JsonStep> path) =>
            Shapeless(path.Aggregate(json.Expr.Node, (node, step) => step.From(node)));

        /// <summary>The string that it is; null if it is anything else.</summary>
        public Expr<string?> AsString() => Scalar<string?>(json.Expr);

        /// <summary>The number, truth value, time or Guid that it is; null if it is another kind of JSON.</summary>
        public Expr<T?> As<T>()
            where T : struct => Scalar<T>(json.Expr).AsNullable();

        /// <summary>The items of the array that it is; null if it is anything else.</summary>
        public Expr<JsonNode?[]?> AsArray() => new(JsonPaths.ArrayOrNull(json.Expr.Node), JsonCodecs.Shapeless<JsonNode?[]?>());

        /// <summary>Whether it is an object that has a key, even with null as its value.</summary>
        public Expr<bool> HasKey(string key) => Test(SqlFunction.JsonHasKey, json.Expr.Node, JsonPaths.Key(key));

        /// <summary>Whether it is an object that has one of some keys.</summary>
        public Expr<bool> HasAnyKey(params IEnumerable<string> keys) =>
            keys.Aggregate(Sql.Value(false), (any, key) => any | json.HasKey(key));

        /// <summary>Whether it is an object that has all of some keys, as anything has when there are none.</summary>
        public Expr<bool> HasAllKeys(params IEnumerable<string> keys) =>
            keys.Aggregate(Sql.Value(true), (all, key) => all & json.HasKey(key));

        /// <summary>Whether it has every member and item of some JSON text, at the same depth.</summary>
        public Expr<bool> Contains([StringSyntax(StringSyntaxAttribute.Json)] string part) =>
            Test(SqlFunction.JsonContains, json.Expr.Node, Parse(part));

        /// <summary>Whether it has every member and item of other JSON, at the same depth.</summary>
        public Expr<bool> Contains(JsonNode part) => Test(SqlFunction.JsonContains, json.Expr.Node, Constant(part));

        /// <summary>Whether it has every member and item of other JSON, at the same depth.</summary>
        public Expr<bool> Contains(IExpr<JsonNode?> part) => Test(SqlFunction.JsonContains, json.Expr.Node, part.Expr.Node);

        /// <summary>Whether some JSON text contains it.</summary>
        public Expr<bool> IsContainedBy([StringSyntax(StringSyntaxAttribute.Json)] string whole) =>
            Test(SqlFunction.JsonContains, Parse(whole), json.Expr.Node);

        /// <summary>Whether other JSON contains it.</summary>
        public Expr<bool> IsContainedBy(JsonNode whole) => Test(SqlFunction.JsonContains, Constant(whole), json.Expr.Node);
    }

    /// <summary>A JSON column, or a place in one, as JSON of no fixed shape.</summary>
    public static Expr<JsonNode?> AsJson<T>(this IExpr<T> expr) => Shapeless(JsonPaths.JsonOf(expr.Expr));

    /// <summary>What is at a path.</summary>
    public static Expr<JsonNode?> At(this IExpr<JsonElement> json, params IEnumerable<JsonStep> path) => json.AsJson().At(path);

    /// <summary>What is at a path.</summary>
    public static Expr<JsonNode?> At(this IExpr<JsonElement?> json, params IEnumerable<JsonStep> path) => json.AsJson().At(path);

    /// <summary>What is at a path.</summary>
    public static Expr<JsonNode?> At(this IExpr<JsonDocument?> json, params IEnumerable<JsonStep> path) => json.AsJson().At(path);

    /// <summary>Takes a member, entry or item out of its JSON column, in an update.</summary>
    public static Assignment Unset<T>(this IExpr<T> place) => JsonPlace.Of(place.Expr)?.Unset()
        ?? throw new ArgumentException("Only a place inside a JSON column can be unset. Set a column to null.", nameof(place));

    private static Expr<JsonNode?> Shapeless(SqlNode node) => new(node, JsonCodecs.Node!);

    private static Expr<bool> Test(SqlFunction function, SqlNode left, SqlNode right) =>
        Comparing.Condition(new TestNode(function, left, right));

    private static Expr<T> Scalar<T>(Expr json) => JsonScalars.BuiltIn<T>() is { } codec
        ? new(JsonPaths.Call(SqlFunction.JsonScalarOrNull, codec.Type, json.Node), codec)
        : throw new KeelsonException(
            ErrorCode.NotSupported, $"Cannot read JSON of no fixed shape as {typeof(T).Name}. Read it as a built-in type or a string.");

    private static ValueNode Constant(JsonNode? json) => new(JsonCodecs.Node.Json!.Write(json));

    private static ValueNode Parse(string json)
    {
        try
        {
            return Constant(JsonNode.Parse(json));
        }
        catch (JsonException e)
        {
            throw new ArgumentException(
                $"The text is not JSON, from byte {e.BytePositionInLine} of line {e.LineNumber + 1}. "
                + "For a string, pass JsonValue.Create(text).",
                nameof(json));
        }
    }
}
