namespace Keelson;

/// <summary>How a query's rows become objects. Steps that keep the type of row carry it along, and endings apply it.</summary>
internal sealed record Output<T>(RowReader<T> Reader)
{
    /// <summary>Reads the rows, and then the relations that are included.</summary>
    public IRowMapping<T> Mapping => Includes.IsEmpty ? PlainMapping : new IncludingMapping<T>(PlainMapping, Includes);

    /// <summary>Reads the rows alone.</summary>
    public IRowMapping<T> PlainMapping { get; init; } = new OrderedMapping<T>(Reader);

    public ImmutableArray<Inclusion> Includes { get; init; } = [];

    /// <summary>The relation whose rows these are, if they are one's.</summary>
    public RelatedRows? Related { get; init; }

    /// <summary>For each column that is not to be read, the constant that is selected in its place.</summary>
    public ImmutableArray<SqlNode?> Blanks { get; init; } = [];

    /// <summary>Stops a query with includes from being read where they would stay unloaded.</summary>
    public void RefuseIncludes(string place)
    {
        if (Includes is [var first, ..])
        {
            throw new KeelsonException(
                ErrorCode.NotSupported,
                $"Cannot include {first.Relation} in {place}: a relation is read after its owners, by a query of its own. "
                + "Leave out Include, and pass the rows to LoadAsync.");
        }
    }

    /// <summary>The statement that reads the rows of a query. The columns that relations go by are never left out.</summary>
    public SelectNode Finish(SelectNode query, RelationEnd? reachedBy = null)
    {
        if (Blanks.IsEmpty)
        {
            return query;
        }

        query = query.Distinct ? query.Nested(new('s')) : query;
        return WithBlanks(query, reachedBy);
    }

    private SelectNode WithBlanks(SelectNode query, RelationEnd? reachedBy)
    {
        var columns = query.Columns.Select((column, i) => IsNeeded(i) ? column : Blanks.ElementAtOrDefault(i) ?? column);
        return query with { Columns = [.. columns] };

        bool IsNeeded(int column) => reachedBy?.Uses(column) is true || Includes.Any(inclusion => inclusion.Relation.Owner.Uses(column));
    }
}
