namespace Keelson.Infrastructure;

/// <summary>Something that a query can select: one expression, or the columns object of an entity or projection.</summary>
public interface IColumns
{
    /// <summary>The selected expressions, in the order of the reader's members.</summary>
    ImmutableArray<Expr> Members { get; }
}

/// <summary>Something that a query can select, and how it is read.</summary>
/// <typeparam name="T">What each row is read as.</typeparam>
/// <typeparam name="TSelf">The implementing type, which later steps of the query get as their parameter.</typeparam>
public interface IColumns<T, TSelf> : IColumns
{
    /// <summary>The reader of the selected row.</summary>
    RowReader<T> Reader { get; }

    /// <summary>The same selection over other expressions of the same types, as seen from outside a subquery.</summary>
    TSelf With(ImmutableArray<Expr> members);
}

/// <summary>A columns object that can be on the outer side of a join.</summary>
/// <typeparam name="TSelf">The implementing type.</typeparam>
/// <typeparam name="TNullable">The columns object that it is there, all of whose members are nullable.</typeparam>
public interface IOuterColumns<TSelf, TNullable> : IColumns
{
    /// <summary>Makes the nullable form.</summary>
    /// <param name="members">Its members, of the same types, over nodes that may be null.</param>
    /// <param name="presence">An expression that is null exactly where no row matched.</param>
    TNullable ToNullable(ImmutableArray<Expr> members, Expr presence);
}
