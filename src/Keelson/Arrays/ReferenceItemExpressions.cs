namespace Keelson;

/// <summary>The forms of <c>At</c> for items of a reference type, which C# does not let share a class with those for value types.</summary>
public static class ReferenceItemExpressions
{
    /// <summary>The item at an index from 0, or null.</summary>
    public static Expr<T?> At<T>(this IExpr<IReadOnlyCollection<T>?> list, int index)
        where T : class? => Sequence<T>.Of(list).At(index)!;

    /// <summary>The value that a key has, or null.</summary>
    public static Expr<T?> At<TKey, T>(this IExpr<IReadOnlyDictionary<TKey, T>?> entries, TKey key)
        where TKey : notnull
        where T : class? => DictionaryExpressions.Entry<TKey, T?>(entries.Expr, key);
}
