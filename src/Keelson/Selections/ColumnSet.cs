using System.ComponentModel;

namespace Keelson.Infrastructure;

/// <summary>The base of generated columns objects. It has no public named member, so that no column can clash with one.</summary>
/// <param name="presence">For a row that may be missing, an expression that is null exactly then.</param>
public abstract class ColumnSet(Expr? presence) : IRelated
{
    internal Expr? Presence { get; set; } = presence;

    Inclusion? IRelated.Inclusion => (((IColumns)this).Members[0].Node as ColumnNode)?.Alias.Related?.Inclusion;

    /// <summary>Whether the row is missing.</summary>
    public static Expr<bool> operator ==(ColumnSet? row, NullLiteral? nothing) =>
        Comparing.Condition(row?.Presence is { } presence ? new IsNullNode(presence.Node) : TruthNode.Of(row is null));

    /// <summary>Whether the row is there.</summary>
    public static Expr<bool> operator !=(ColumnSet? row, NullLiteral? nothing) => !(row == nothing);

    /// <summary>Not for queries: compare the keys.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public sealed override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <summary>Not for queries.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public sealed override int GetHashCode() => base.GetHashCode();
}

/// <summary>A type whose only value is null, for an operand that may be nothing else.</summary>
public sealed class NullLiteral
{
    private NullLiteral()
    {
    }
}
