namespace Keelson;

/// <summary>What a query can do with an array column, or with a list in JSON. A null list has no items, and fails each test.</summary>
public static class ArrayExpressions
{
    extension<T>(IExpr<IReadOnlyCollection<T>?> list)
    {
        /// <summary>The number of items.</summary>
        public Expr<int> Count => Sequence<T>.Of(list).Count();

        /// <summary>Whether it has any item.</summary>
        public Expr<bool> Any() => list.Count > 0;

        /// <summary>Whether a condition holds for some item.</summary>
        public Expr<bool> Any(Func<Expr<T>, Expr<bool>> predicate) => Sequence<T>.Of(list).Any(predicate);

        /// <summary>Whether a condition holds for every item, as it does when there are none.</summary>
        public Expr<bool> All(Func<Expr<T>, Expr<bool>> predicate) => !list.Any(item => !predicate(item));

        /// <summary>Whether a value is one of its items.</summary>
        public Expr<bool> Contains(T value) => Sequence<T>.Of(list).ContainsAll([value]);

        /// <summary>Whether a value is one of its items.</summary>
        public Expr<bool> Contains(IExpr<T?> value) => list.Any(item => item == value);

        /// <summary>Whether each of some values is one of its items.</summary>
        public Expr<bool> ContainsAll(params IEnumerable<T> values) => Sequence<T>.Of(list).ContainsAll(values);

        /// <summary>Whether each item of another list is one of its items.</summary>
        public Expr<bool> ContainsAll(IExpr<IReadOnlyCollection<T>?> other) => Sequence<T>.Of(list).ContainsAll(Sequence<T>.Of(other));

        /// <summary>Whether each of its items is one of some values.</summary>
        public Expr<bool> IsContainedBy(params IEnumerable<T> values) => Sequence<T>.Of(list).IsContainedBy(values);

        /// <summary>Whether each of its items is in another list.</summary>
        public Expr<bool> IsContainedBy(IExpr<IReadOnlyCollection<T>?> other) => Sequence<T>.Of(other).ContainsAll(Sequence<T>.Of(list));

        /// <summary>Whether one of its items is one of some values.</summary>
        public Expr<bool> Overlaps(params IEnumerable<T> values) => Sequence<T>.Of(list).Overlaps(values);

        /// <summary>Whether one of its items is in another list.</summary>
        public Expr<bool> Overlaps(IExpr<IReadOnlyCollection<T>?> other) => Sequence<T>.Of(list).Overlaps(Sequence<T>.Of(other));
    }

    extension<T>(IExpr<T[]?> array)
    {
        /// <summary>The number of items.</summary>
        public Expr<int> Length => array.Expr.Node is { Type: StoreType.Bytes } bytes
            ? new(CallNode.Of(SqlFunction.Length, StoreType.Int32, bytes), Codecs.Int32)
            : Sequence<T>.Of(array).Count();

        /// <summary>Its items and then some more.</summary>
        public Expr<T[]> Append(params IEnumerable<T> values) => Sequence<T>.Of(array).Append<T[]>(values);

        /// <summary>Its items, less all that equal one of some values.</summary>
        public Expr<T[]> Remove(params IEnumerable<T> values) => Sequence<T>.Of(array).Remove<T[]>(values);
    }

    extension<T>(IExpr<List<T>?> list)
    {
        /// <summary>Its items and then some more.</summary>
        public Expr<List<T>> Append(params IEnumerable<T> values) => Sequence<T>.Of(list).Append<List<T>>(values);

        /// <summary>Its items, less all that equal one of some values.</summary>
        public Expr<List<T>> Remove(params IEnumerable<T> values) => Sequence<T>.Of(list).Remove<List<T>>(values);
    }

    /// <summary>The item at an index from 0, or null.</summary>
    public static Expr<T?> At<T>(this IExpr<IReadOnlyCollection<T>?> list, int index)
        where T : struct => Sequence<T>.Of(list).At(index).AsNullable();
}
