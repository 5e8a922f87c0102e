using static Keelson.Infrastructure.SqlFunction;

namespace Keelson;

/// <summary>What a query can do with a range, on an engine that has <see cref="Capability.Ranges"/>. A test on null is false.</summary>
public static class RangeExpressions
{
    extension<T>(Expr<ValueRange<T>> range)
        where T : struct, IComparable<T>
    {
        /// <summary>The lower bound; null if there is none, or the range is empty.</summary>
        public Expr<T?> Lower => Bound(RangeLower, range);

        /// <summary>The upper bound; null if there is none, or the range is empty.</summary>
        public Expr<T?> Upper => Bound(RangeUpper, range);

        /// <summary>Whether it holds no value.</summary>
        public Expr<bool> IsEmpty => Test(RangeIsEmpty, range.Node);

        /// <summary>Whether it holds a value.</summary>
        public Expr<bool> Contains(T value) => Test(RangeContains, range.Node, new ValueNode(BoundCodec(range).Encode(value)));

        /// <summary>Whether it holds a value.</summary>
        public Expr<bool> Contains(IExpr<T> value) => Holds(range, value.Expr);

        /// <summary>Whether it holds a value.</summary>
        public Expr<bool> Contains(IExpr<T?> value) => Holds(range, value.Expr);

        /// <summary>Whether it holds every value of another.</summary>
        public Expr<bool> Contains(RangeOperand<T> other) => Test(RangeContains, range.Node, other.Beside(range));

        /// <summary>Whether another holds every value of it.</summary>
        public Expr<bool> IsContainedBy(RangeOperand<T> other) => Test(RangeContains, other.Beside(range), range.Node);

        /// <summary>Whether it shares a value with another.</summary>
        public Expr<bool> Overlaps(RangeOperand<T> other) => Test(RangeOverlaps, range.Node, other.Beside(range));

        /// <summary>Whether all of it lies below all of another; false if either is empty.</summary>
        public Expr<bool> IsBefore(RangeOperand<T> other) => Test(RangeIsBefore, range.Node, other.Beside(range));

        /// <summary>Whether all of it lies above all of another; false if either is empty.</summary>
        public Expr<bool> IsAfter(RangeOperand<T> other) => Test(RangeIsBefore, other.Beside(range), range.Node);

        /// <summary>Whether it ends no later than another; false if either is empty.</summary>
        public Expr<bool> EndsNoLaterThan(RangeOperand<T> other) => Test(RangeEndsNoLater, range.Node, other.Beside(range));

        /// <summary>Whether it starts no earlier than another; false if either is empty.</summary>
        public Expr<bool> StartsNoEarlierThan(RangeOperand<T> other) => Test(RangeStartsNoEarlier, range.Node, other.Beside(range));

        /// <summary>Whether it meets another with no gap and no overlap.</summary>
        public Expr<bool> IsAdjacentTo(RangeOperand<T> other) => Test(RangeIsAdjacent, range.Node, other.Beside(range));

        /// <summary>The values that it shares with another.</summary>
        public Expr<ValueRange<T>> Intersect(RangeOperand<T> other) => Combine(RangeIntersect, range, other);

        /// <summary>The values of both; an error if there is a gap between them.</summary>
        public Expr<ValueRange<T>> Union(RangeOperand<T> other) => Combine(RangeUnion, range, other);

        /// <summary>Its values that are not in another; an error if that leaves two pieces.</summary>
        public Expr<ValueRange<T>> Except(RangeOperand<T> other) => Combine(RangeExcept, range, other);
    }

    extension<T>(Expr<ValueRange<T>?> range)
        where T : struct, IComparable<T>
    {
        /// <summary>The range, for its operators. Where it is null, so is what they compute.</summary>
        public Expr<ValueRange<T>> Value => new(range.Node, range.Codec.Required());
    }

    private static Codec<T> BoundCodec<T>(Expr<ValueRange<T>> range)
        where T : struct, IComparable<T> => (Codec<T>)range.Codec.Item!;

    private static Expr<T?> Bound<T>(SqlFunction function, Expr<ValueRange<T>> range)
        where T : struct, IComparable<T> =>
        new(new CallNode(function, range.Node.Type.Item(), isNullable: true, range.Node), BoundCodec(range).Nullable());

    private static Expr<ValueRange<T>> Combine<T>(SqlFunction function, Expr<ValueRange<T>> range, RangeOperand<T> other)
        where T : struct, IComparable<T> => new(CallNode.Of(function, range.Node.Type, range.Node, other.Beside(range)), range.Codec);

    private static Expr<bool> Holds(Expr range, Expr value)
    {
        Comparing.RequirePlain(value);
        return Test(RangeContains, range.Node, Arithmetic.As(range.Node.Type.Item(), value.Node));
    }

    private static Expr<bool> Test(SqlFunction function, params ImmutableArray<SqlNode> arguments) =>
        Comparing.Condition(new TestNode(function, arguments));
}
