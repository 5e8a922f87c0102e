namespace Keelson;

/// <summary>How a query's rows become objects. Steps that keep the type of row carry it along, and endings apply it.</summary>
internal sealed record Output<T>(RowReader<T> Reader)
{
    public IRowMapping<T> Mapping { get; init; } = new OrderedMapping<T>(Reader);

    /// <summary>For each column that is not to be read, the constant that is selected in its place.</summary>
    public ImmutableArray<SqlNode?> Blanks { get; init; } = [];

    /// <summary>The statement that reads the rows of a query.</summary>
    public SelectNode Finish(SelectNode query)
    {
        if (Blanks.IsEmpty)
        {
            return query;
        }

        query = query.Distinct ? query.Nested(new('s')) : query;
        return query with { Columns = [.. query.Columns.Select((column, i) => Blanks.ElementAtOrDefault(i) ?? column)] };
    }
}
