namespace Keelson;

/// <summary>A part of a query that the database computes. See <see cref="Expr{T}"/>.</summary>
public abstract class Expr
{
    private protected Expr(SqlNode node) => Node = node;

    internal SqlNode Node { get; }

    internal abstract Codec Storage { get; }

    /// <summary>The node by which this compares and sorts, which for an enum stored as text is its number.</summary>
    internal abstract SqlNode Rank { get; }

    /// <summary>This as the key of a sort, in which null is the least value.</summary>
    internal virtual Ordering Sorted(bool descending) => new(Rank, descending, NullsFirst: !descending);
}

/// <summary>An expression as a method takes it, so that an <c>Expr&lt;string&gt;</c> can stand for an <c>Expr&lt;string?&gt;</c>.</summary>
/// <typeparam name="T">The type of its value.</typeparam>
public interface IExpr<out T>
{
    internal Expr Expr { get; }
}
