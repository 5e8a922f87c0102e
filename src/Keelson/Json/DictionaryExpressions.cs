using System.Text.Json.Serialization.Metadata;

namespace Keelson;

/// <summary>What a query can do with a dictionary that is stored as JSON.</summary>
public static class DictionaryExpressions
{
    /// <summary>Whether it has a key.</summary>
    public static Expr<bool> ContainsKey<TKey, T>(this IExpr<IReadOnlyDictionary<TKey, T>?> entries, TKey key)
        where TKey : notnull => entries.AsJson().HasKey(JsonPaths.FormOf(entries.Expr).Key(key));

    /// <summary>The value that a key has, or null.</summary>
    public static Expr<T?> At<TKey, T>(this IExpr<IReadOnlyDictionary<TKey, T>?> entries, TKey key)
        where TKey : notnull
        where T : struct => Entry<TKey, T>(entries.Expr, key).AsNullable();

    internal static Expr<T> Entry<TKey, T>(Expr entries, TKey key)
        where TKey : notnull
    {
        var form = JsonPaths.FormOf(entries);
        return JsonPaths.Value(JsonPaths.At(entries.Node, JsonPaths.Key(form.Key(key))), form.Item<T>(JsonTypeInfoKind.Dictionary));
    }
}
