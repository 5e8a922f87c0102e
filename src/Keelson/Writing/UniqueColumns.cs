using System.Diagnostics.CodeAnalysis;

namespace Keelson;

/// <summary>The columns of a key or unique index: one column, or a tuple of them.</summary>
[SuppressMessage("Usage", "CA2225", Justification = "Only a lambda's result is converted, which needs no named method.")]
public sealed class UniqueColumns
{
    private UniqueColumns(params ImmutableArray<Expr> columns) => Columns = columns;

    internal ImmutableArray<Expr> Columns { get; }

    /// <summary>Takes one column.</summary>
    public static implicit operator UniqueColumns(Expr column) => new(column);

    /// <summary>Takes two columns.</summary>
    public static implicit operator UniqueColumns((Expr, Expr) all) => new(Keys.MembersOf(all));

    /// <summary>Takes three columns.</summary>
    public static implicit operator UniqueColumns((Expr, Expr, Expr) all) => new(Keys.MembersOf(all));

    /// <summary>Takes four columns.</summary>
    public static implicit operator UniqueColumns((Expr, Expr, Expr, Expr) all) => new(Keys.MembersOf(all));

    /// <summary>Takes any number of columns.</summary>
    public static implicit operator UniqueColumns(Expr[] all) => new([.. all]);
}
