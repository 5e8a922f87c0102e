using System.Numerics;
using System.Runtime.CompilerServices;

namespace Keelson;

/// <summary>
/// The rows that a window function looks at for each row of a query. <see cref="Sql.Over"/> starts one; it can be kept and used again.
/// </summary>
public sealed class RowWindow
{
    private readonly WindowClause _clause;

    internal RowWindow(WindowClause clause) => _clause = clause;

    private Aggregates Aggregates => new(MayBeEmpty: false, Window: _clause);

    /// <summary>Looks only at the rows that share some keys with this one.</summary>
    public RowWindow PartitionBy(params ReadOnlySpan<IColumns> keys) =>
        new(_clause with { Partition = [.. _clause.Partition, .. keys.ToArray().SelectMany(key => Keys.NodesOf(key))] });

    /// <summary>Sorts the window by a key. An aggregate then runs up to this row and its ties, unless a frame says otherwise.</summary>
    public RowWindow OrderBy(Expr key) => new(_clause with { Order = [key.Sorted(descending: false)] });

    /// <summary>Sorts the window by a key from the greatest down.</summary>
    public RowWindow OrderByDescending(Expr key) => new(_clause with { Order = [key.Sorted(descending: true)] });

    /// <summary>Breaks ties by another key.</summary>
    public RowWindow ThenBy(Expr key) => new(_clause with { Order = _clause.Order.Add(key.Sorted(descending: false)) });

    /// <summary>Breaks ties by another key from the greatest down.</summary>
    public RowWindow ThenByDescending(Expr key) => new(_clause with { Order = _clause.Order.Add(key.Sorted(descending: true)) });

    /// <summary>Frames so many rows before and after this one; null reaches all the way.</summary>
    public RowWindow Rows(int? preceding, int? following) => Framed(new(ByValue: false, preceding, following));

    /// <summary>Frames the rows whose sort key, one integer, is within so much of this one's; null reaches all the way.</summary>
    public RowWindow Range(int? preceding, int? following) => _clause.Order is [{ Key.Type: var type }] && type.IsInteger()
        ? Framed(new(ByValue: true, preceding, following))
        : throw new InvalidOperationException("A range needs the window to be sorted by one integer. Call OrderBy first, or use Rows.");

    /// <summary>The row's number, from 1.</summary>
    public Expr<int> RowNumber() => Place(SqlFunction.RowNumber);

    /// <summary>The row's rank, which ties share and after which there is a gap.</summary>
    public Expr<int> Rank() => Place(SqlFunction.Rank);

    /// <summary>The row's rank, which ties share, with no gaps.</summary>
    public Expr<int> DenseRank() => Place(SqlFunction.DenseRank);

    /// <summary>Which of so many nearly equal parts the row is in, from 1.</summary>
    public Expr<int> Ntile(int parts)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(parts);
        return Place(SqlFunction.Ntile, new ValueNode(SqlValue.Of(parts)));
    }

    /// <summary>A value from so many rows before, or null.</summary>
    [OverloadResolutionPriority(1)]
    public Expr<T?> Lag<T>(Expr<T> value, int offset = 1)
        where T : struct => Neighbour(SqlFunction.Lag, value.AsNullable(), offset);

    /// <summary>A value from so many rows before, or null.</summary>
    public Expr<T?> Lag<T>(IExpr<T> value, int offset = 1) => Neighbour(SqlFunction.Lag, (Expr<T?>)value.Expr, offset);

    /// <summary>A value from so many rows after, or null.</summary>
    [OverloadResolutionPriority(1)]
    public Expr<T?> Lead<T>(Expr<T> value, int offset = 1)
        where T : struct => Neighbour(SqlFunction.Lead, value.AsNullable(), offset);

    /// <summary>A value from so many rows after, or null.</summary>
    public Expr<T?> Lead<T>(IExpr<T> value, int offset = 1) => Neighbour(SqlFunction.Lead, (Expr<T?>)value.Expr, offset);

    /// <summary>A value from the first row of the frame or, with no frame, of the partition.</summary>
    public Expr<T> FirstValue<T>(Expr<T> value) => End(SqlFunction.FirstValue, value);

    /// <summary>A value from the last row of the frame or, with no frame, of the partition.</summary>
    public Expr<T> LastValue<T>(Expr<T> value) => End(SqlFunction.LastValue, value);

    /// <summary>The number of rows.</summary>
    public Expr<int> Count() => Aggregates.Count(Codecs.Int32);

    /// <summary>The sum of a number.</summary>
    public Expr<T> Sum<T>(Expr<T> value)
        where T : struct, INumber<T> => Aggregates.Sum(value);

    /// <summary>The sum of a number, which is 0 over no values.</summary>
    public Expr<T> Sum<T>(Expr<T?> value)
        where T : struct, INumber<T> => Aggregates.Sum(value);

    /// <summary>The mean of a number.</summary>
    public Expr<double> Average<T>(Expr<T> value)
        where T : struct, INumber<T> => Aggregates.Average<double>(value);

    /// <summary>The mean of a number, or null over no values.</summary>
    public Expr<double?> Average<T>(Expr<T?> value)
        where T : struct, INumber<T> => Aggregates.Average<double?>(value);

    /// <summary>The mean of a decimal.</summary>
    public Expr<decimal> Average(Expr<decimal> value) => Aggregates.Average<decimal>(value);

    /// <summary>The mean of a decimal, or null over no values.</summary>
    public Expr<decimal?> Average(Expr<decimal?> value) => Aggregates.Average<decimal?>(value);

    /// <summary>The least value.</summary>
    public Expr<T> Min<T>(Expr<T> value) => Aggregates.Extreme(SqlFunction.Min, value);

    /// <summary>The greatest value.</summary>
    public Expr<T> Max<T>(Expr<T> value) => Aggregates.Extreme(SqlFunction.Max, value);

    private RowWindow Framed(WindowFrame frame) => frame is { Preceding: < 0 } or { Following: < 0 }
        ? throw new ArgumentOutOfRangeException(nameof(frame), "A frame cannot reach a negative distance.")
        : new(_clause with { Frame = frame });

    private Expr<int> Place(SqlFunction function, params ImmutableArray<SqlNode> arguments) =>
        new(new CallNode(function, StoreType.Int64, isNullable: false, arguments, _clause with { Frame = null }), Codecs.Int32);

    private Expr<T> Neighbour<T>(SqlFunction function, Expr<T> value, int offset)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(offset);
        var call = new CallNode(
            function, value.Node.Type, isNullable: true, [value.Node, new ValueNode(SqlValue.Of(offset))], _clause with { Frame = null });
        return new(call, value.Codec);
    }

    // SQL's default frame ends at the current row, which would make the last value always the row's own.
    private Expr<T> End<T>(SqlFunction function, Expr<T> value) => new(
        new CallNode(
            function,
            value.Node.Type,
            value.Node.IsNullable,
            [value.Node],
            _clause with { Frame = _clause.Frame ?? new(false, null, null) }),
        value.Codec);
}
