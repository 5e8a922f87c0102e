namespace Keelson;

/// <summary>Reads a lambda that only names a relation.</summary>
internal static class RelationChoice
{
    public static Relation Whole<TColumns>(Selection<TColumns> rows, Func<TColumns, IRelated> relation) =>
        Inclusion.Of(rows, relation) is { Nested.IsEmpty: true } named && ReferenceEquals(named.Select, named.Rows.All)
            ? named.Relation
            : throw new ArgumentException("The lambda must give a relation with no steps after it, such as p => p.Tags.", nameof(relation));
}
