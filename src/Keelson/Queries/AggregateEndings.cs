using System.Numerics;
using System.Runtime.CompilerServices;

namespace Keelson;

/// <summary>The endings that reduce rows to one value. They skip nulls, and over no values give what LINQ's give.</summary>
public static class AggregateEndings
{
    extension<T, TColumns>(RowSet<T, TColumns> rows)
    {
        /// <summary>The sum of a number, which is 0 over no rows.</summary>
        public Task<TValue> SumAsync<TValue>(Func<TColumns, Expr<TValue>> value, CancellationToken cancellationToken = default)
            where TValue : struct, INumber<TValue> => rows.SumAsync(columns => value(columns).AsNullable(), cancellationToken);

        /// <summary>The sum of a number, which is 0 over no values.</summary>
        public Task<TValue> SumAsync<TValue>(Func<TColumns, Expr<TValue?>> value, CancellationToken cancellationToken = default)
            where TValue : struct, INumber<TValue> =>
            rows.Select(value).AggregateAsync(number => Aggregates.Sum(number.Codec.Required(), number), cancellationToken);

        /// <summary>The mean of a number; it is an error if there are no rows.</summary>
        public Task<double> AverageAsync<TValue>(Func<TColumns, Expr<TValue>> value, CancellationToken cancellationToken = default)
            where TValue : struct, INumber<TValue> => RequireAsync(rows.AverageAsync(columns => value(columns).AsNullable(), cancellationToken));

        /// <summary>The mean of a number, or null if there are no values.</summary>
        public Task<double?> AverageAsync<TValue>(Func<TColumns, Expr<TValue?>> value, CancellationToken cancellationToken = default)
            where TValue : struct, INumber<TValue> =>
            rows.AggregateAsync(columns => Aggregates.Average(Codecs.Double.Nullable(), value(columns)), cancellationToken);

        /// <summary>The mean of a decimal; it is an error if there are no rows.</summary>
        [OverloadResolutionPriority(1)]
        public Task<decimal> AverageAsync(Func<TColumns, IExpr<decimal>> value, CancellationToken cancellationToken = default) =>
            RequireAsync(rows.AggregateAsync(columns => Aggregates.Average(Codecs.Decimal.Nullable(), value(columns).Expr), cancellationToken));

        /// <summary>The mean of a decimal, or null if there are no values.</summary>
        [OverloadResolutionPriority(1)]
        public Task<decimal?> AverageAsync(Func<TColumns, IExpr<decimal?>> value, CancellationToken cancellationToken = default) =>
            rows.AggregateAsync(columns => Aggregates.Average(Codecs.Decimal.Nullable(), value(columns).Expr), cancellationToken);

        /// <summary>The least value. If there is none it is null, or an error for a type that cannot be null.</summary>
        public Task<TValue?> MinAsync<TValue>(Func<TColumns, Expr<TValue>> value, CancellationToken cancellationToken = default) =>
            ExtremeAsync(rows.Select(value), SqlFunction.Min, cancellationToken);

        /// <summary>The greatest value. If there is none it is null, or an error for a type that cannot be null.</summary>
        public Task<TValue?> MaxAsync<TValue>(Func<TColumns, Expr<TValue>> value, CancellationToken cancellationToken = default) =>
            ExtremeAsync(rows.Select(value), SqlFunction.Max, cancellationToken);
    }

    private static async Task<TValue?> ExtremeAsync<TValue>(Query<TValue, Expr<TValue>> values, SqlFunction function, CancellationToken cancellationToken)
    {
        var plan = values.Plan.Unordered();
        var extreme = Aggregates.Extreme(function, plan.Selection.Columns);
        var command = values.Executor.Dialect.Compile(plan.Node with { Columns = [extreme.Node] });
        var rows = new Rows<TValue>(values.Executor, command, new OrderedMapping<TValue>(new ExtremeReader<TValue>(extreme.Codec)));
        return await rows.OneAsync(Expect.First, cancellationToken).ConfigureAwait(false);
    }

    private static async Task<TValue> RequireAsync<TValue>(Task<TValue?> aggregate)
        where TValue : struct => await aggregate.ConfigureAwait(false) ?? throw NoValues();

    private static InvalidOperationException NoValues() =>
        new("The query gave no rows to aggregate. Call AsNullable() on the value to get null instead.");

    private sealed class ExtremeReader<TValue>(Codec<TValue> codec) : RowReader<TValue>
    {
        public override int Width => 1;

        public override TValue Read<TRow>(ref TRow row, ReadOnlySpan<int> at) =>
            default(TValue) is not null && row.IsNull(at[0]) ? throw NoValues() : codec.ReadNullable(ref row, at[0]);

        public override RowMember Describe(int member) => new(null, null, codec.Name);
    }
}
