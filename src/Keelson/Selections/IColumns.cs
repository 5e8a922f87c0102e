namespace Keelson.Infrastructure;

/// <summary>Something that a query can select: one expression, or the columns object of an entity or projection.</summary>
/// <typeparam name="T">What each row is read as.</typeparam>
/// <typeparam name="TSelf">The implementing type, which later steps of the query get as their parameter.</typeparam>
public interface IColumns<T, TSelf>
{
    /// <summary>The selected expressions, in the order of the reader's members.</summary>
    ImmutableArray<Expr> Members { get; }

    /// <summary>The reader of the selected row.</summary>
    RowReader<T> Reader { get; }

    /// <summary>The same selection over other expressions of the same types, as seen from outside a subquery.</summary>
    TSelf With(ImmutableArray<Expr> members);
}
