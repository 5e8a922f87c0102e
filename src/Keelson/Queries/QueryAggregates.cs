using System.Numerics;
using System.Runtime.CompilerServices;

namespace Keelson;

/// <summary>Reduces a query to one value: as an ending, or without <c>Async</c> as a subquery. Nulls are skipped, as in LINQ.</summary>
public static class QueryAggregates
{
    private static Aggregates Of => Aggregates.OfQuery;

    extension<T, TColumns>(RowSet<T, TColumns> rows)
    {
        /// <summary>The sum of a number, which is 0 over no rows.</summary>
        public Task<TValue> SumAsync<TValue>(Func<TColumns, Expr<TValue>> value, CancellationToken cancellationToken = default)
            where TValue : struct, INumber<TValue> => ReadAsync(rows, columns => Of.Sum(value(columns)), cancellationToken);

        /// <summary>The sum of a number, which is 0 over no values.</summary>
        public Task<TValue> SumAsync<TValue>(Func<TColumns, Expr<TValue?>> value, CancellationToken cancellationToken = default)
            where TValue : struct, INumber<TValue> => ReadAsync(rows, columns => Of.Sum(value(columns)), cancellationToken);

        /// <summary>The mean of a number; it is an error if there are no rows.</summary>
        public Task<double> AverageAsync<TValue>(Func<TColumns, Expr<TValue>> value, CancellationToken cancellationToken = default)
            where TValue : struct, INumber<TValue> => ReadAsync(rows, columns => Of.Average<double>(value(columns)), cancellationToken);

        /// <summary>The mean of a number, or null if there are no values.</summary>
        public Task<double?> AverageAsync<TValue>(Func<TColumns, Expr<TValue?>> value, CancellationToken cancellationToken = default)
            where TValue : struct, INumber<TValue> => ReadAsync(rows, columns => Of.Average<double?>(value(columns)), cancellationToken);

        /// <summary>The mean of a decimal; it is an error if there are no rows.</summary>
        [OverloadResolutionPriority(1)]
        public Task<decimal> AverageAsync(Func<TColumns, IExpr<decimal>> value, CancellationToken cancellationToken = default) =>
            ReadAsync(rows, columns => Of.Average<decimal>(value(columns).Expr), cancellationToken);

        /// <summary>The mean of a decimal, or null if there are no values.</summary>
        [OverloadResolutionPriority(1)]
        public Task<decimal?> AverageAsync(Func<TColumns, IExpr<decimal?>> value, CancellationToken cancellationToken = default) =>
            ReadAsync(rows, columns => Of.Average<decimal?>(value(columns).Expr), cancellationToken);

        /// <summary>The least value. If there is none it is null, or an error for a type that cannot be null.</summary>
        public Task<TValue?> MinAsync<TValue>(Func<TColumns, Expr<TValue>> value, CancellationToken cancellationToken = default) =>
            ReadAsync(rows, columns => Of.Extreme(SqlFunction.Min, value(columns)), cancellationToken)!;

        /// <summary>The greatest value. If there is none it is null, or an error for a type that cannot be null.</summary>
        public Task<TValue?> MaxAsync<TValue>(Func<TColumns, Expr<TValue>> value, CancellationToken cancellationToken = default) =>
            ReadAsync(rows, columns => Of.Extreme(SqlFunction.Max, value(columns)), cancellationToken)!;

        /// <summary>The sum of a number, which is 0 over no rows.</summary>
        public Expr<TValue> Sum<TValue>(Func<TColumns, Expr<TValue>> value)
            where TValue : struct, INumber<TValue> => Subquery(rows, columns => Of.Sum(value(columns)));

        /// <summary>The sum of a number, which is 0 over no values.</summary>
        public Expr<TValue> Sum<TValue>(Func<TColumns, Expr<TValue?>> value)
            where TValue : struct, INumber<TValue> => Subquery(rows, columns => Of.Sum(value(columns)));

        /// <summary>The mean of a number, or null if there are no rows.</summary>
        public Expr<double?> Average<TValue>(Func<TColumns, Expr<TValue>> value)
            where TValue : struct, INumber<TValue> => Subquery(rows, columns => Of.Average<double?>(value(columns)));

        /// <summary>The mean of a number, or null if there are no values.</summary>
        public Expr<double?> Average<TValue>(Func<TColumns, Expr<TValue?>> value)
            where TValue : struct, INumber<TValue> => Subquery(rows, columns => Of.Average<double?>(value(columns)));

        /// <summary>The mean of a decimal, or null if there are no rows.</summary>
        [OverloadResolutionPriority(1)]
        public Expr<decimal?> Average(Func<TColumns, IExpr<decimal>> value) =>
            Subquery(rows, columns => Of.Average<decimal?>(value(columns).Expr));

        /// <summary>The mean of a decimal, or null if there are no values.</summary>
        [OverloadResolutionPriority(1)]
        public Expr<decimal?> Average(Func<TColumns, IExpr<decimal?>> value) =>
            Subquery(rows, columns => Of.Average<decimal?>(value(columns).Expr));

        /// <summary>The least value, or null if there is none.</summary>
        [OverloadResolutionPriority(1)]
        public Expr<TValue?> Min<TValue>(Func<TColumns, Expr<TValue>> value)
            where TValue : struct => Subquery(rows, columns => Of.Extreme(SqlFunction.Min, value(columns).AsNullable()));

        /// <summary>The least value, or null if there is none.</summary>
        public Expr<TValue?> Min<TValue>(Func<TColumns, IExpr<TValue>> value) =>
            Subquery(rows, columns => Of.Extreme(SqlFunction.Min, (Expr<TValue?>)value(columns).Expr));

        /// <summary>The greatest value, or null if there is none.</summary>
        [OverloadResolutionPriority(1)]
        public Expr<TValue?> Max<TValue>(Func<TColumns, Expr<TValue>> value)
            where TValue : struct => Subquery(rows, columns => Of.Extreme(SqlFunction.Max, value(columns).AsNullable()));

        /// <summary>The greatest value, or null if there is none.</summary>
        public Expr<TValue?> Max<TValue>(Func<TColumns, IExpr<TValue>> value) =>
            Subquery(rows, columns => Of.Extreme(SqlFunction.Max, (Expr<TValue?>)value(columns).Expr));
    }

    private static Expr<TValue> Subquery<TColumns, TValue>(RowSource<TColumns> rows, Func<TColumns, Expr<TValue>> aggregate)
    {
        var plan = rows.Plan.Unordered();
        return Subqueries.Aggregate(plan.Node, plan.Evaluate(aggregate));
    }

    private static Task<TValue> ReadAsync<TColumns, TValue>(
        RowSource<TColumns> rows, Func<TColumns, Expr<TValue>> aggregate, CancellationToken cancellationToken)
    {
        var plan = rows.Plan.Unordered();
        var value = plan.Evaluate(aggregate);
        return rows.Value(plan.Node, value, new Reader<TValue>(value.Codec)).OneAsync(Expect.First, cancellationToken)!;
    }

    private sealed class Reader<TValue>(Codec<TValue> codec) : RowReader<TValue>
    {
        public override int Width => 1;

        public override TValue Read<TRow>(ref TRow row, ReadOnlySpan<int> at) => default(TValue) is not null && row.IsNull(at[0])
            ? throw new InvalidOperationException(
                "The query gave no rows to aggregate. Call AsNullable() on the value to get null instead.")
            : codec.ReadNullable(ref row, at[0]);

        public override RowMember Describe(int member) => new(null, null, codec.Name);
    }
}
