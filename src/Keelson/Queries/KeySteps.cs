using System.Runtime.CompilerServices;

namespace Keelson;

/// <summary>The steps that take a key: one expression or columns object, or a tuple of them.</summary>
public static class KeySteps
{
    /// <summary>Keeps the first row, in the current order, of those that share a key.</summary>
    public static Query<T, TColumns> DistinctBy<T, TColumns>(this RowSet<T, TColumns> rows, Func<TColumns, IColumns> key) =>
        rows.Next(rows.Plan.FirstOfEach(plan => Keys.NodesOf(plan.Evaluate(key)), 1));

    /// <summary>Keeps the first row, in the current order, of those that share several keys.</summary>
    public static Query<T, TColumns> DistinctBy<T, TColumns>(this RowSet<T, TColumns> rows, Func<TColumns, ITuple> keys) =>
        rows.Next(rows.Plan.FirstOfEach(plan => Keys.NodesOf(plan.Evaluate(keys)), 1));

    /// <summary>Gathers the rows that share a key.</summary>
    public static Groups<Group<TKey, TColumns>> GroupBy<TColumns, TValue, TKey>(
        this RowSource<TColumns> rows, Func<TColumns, IColumns<TValue, TKey>> key) =>
        Grouping.By(rows, columns => (TKey)key(columns), (found, columns) => new Group<TKey, TColumns>(found, columns, Aggregates.OfGroup));

    /// <summary>Gathers the rows that share several keys.</summary>
    public static Groups<Group<TKey, TColumns>> GroupBy<TColumns, TKey>(this RowSource<TColumns> rows, Func<TColumns, TKey> keys)
        where TKey : ITuple => Grouping.By(rows, keys, (found, columns) => new Group<TKey, TColumns>(found, columns, Aggregates.OfGroup));
}
