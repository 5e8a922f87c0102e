namespace Keelson;

/// <summary>The query of one owner's targets, turned into that of many owners'.</summary>
/// <param name="Select">The query.</param>
/// <param name="Keys">The expressions in it that tell each row's owner.</param>
internal readonly record struct BatchQuery(SelectNode Select, ImmutableArray<SqlNode> Keys)
{
    /// <param name="inclusion">The relation with its steps.</param>
    /// <param name="owners">The condition on the relation's keys that finds the targets of all the owners.</param>
    public static BatchQuery Of(Inclusion inclusion, SqlNode owners)
    {
        var (rows, select) = inclusion;
        var takesFirst = rows.Relation is { IsList: false, IsUnique: false };
        return Of(rows, takesFirst ? select with { OrderBy = rows.ByKey(select) } : select, owners);
    }

    private static BatchQuery Of(RelatedRows rows, SelectNode select, SqlNode owners)
    {
        var batch = select switch
        {
            { Distinct: true } or { HasWindow: true } or { Lock: not null } => throw Unsupported(rows),
            { From: SubquerySource inner } => Over(Of(rows, inner.Select, owners), inner, select),
            _ when select.From.Alias == rows.All.From.Alias => new(select with { Where = rows.Untie(select.Where, owners) }, rows.Keys),
            _ => throw Unsupported(rows),
        };
        return select.IsPaged ? batch.PagedForEach(rows) : batch;
    }

    /// <summary>Passes the keys of a subquery on to the query around it.</summary>
    private static BatchQuery Over(BatchQuery inner, SubquerySource source, SelectNode outer)
    {
        var columns = inner.Select.Columns.AddRange(inner.Keys);
        return new(
            outer with { From = source with { Select = inner.Select with { Columns = columns, OrderBy = [] } } },
            Source.ColumnsOf(source.Alias, columns)[^inner.Keys.Length..]);
    }

    private static KeelsonException Unsupported(RelatedRows rows) => new(
        ErrorCode.NotSupported,
        $"Cannot include {rows.Relation} with these steps. It takes Where, OrderBy, ThenBy, Skip, Take, Only, Without and Include.");

    /// <summary>Applies the page to each owner's rows, by numbering them.</summary>
    private BatchQuery PagedForEach(RelatedRows rows)
    {
        var order = Select.OrderBy.Concat(rows.ByKey(Select)).DistinctBy(ordering => ordering.Key);
        var window = new WindowClause { Partition = Keys, Order = [.. order] };
        var number = new CallNode(SqlFunction.RowNumber, StoreType.Int64, isNullable: false, [], window);
        var outer = (Select with { OrderBy = [], Limit = null, Offset = null }).Nested(new('s'), [.. Keys, number]);
        var (width, place) = (Select.Columns.Length, outer.Columns[^1]);

        var skipped = (Select.Offset as ValueNode)?.Value.Int64 ?? 0;
        SqlNode? page = Select.Offset is { } offset ? new ComparisonNode(ComparisonOperator.Greater, place, offset) : null;
        if (Select.Limit is ValueNode limit)
        {
            var last = new ValueNode(SqlValue.Of(skipped + limit.Value.Int64));
            page = LogicalNode.And(page, new ComparisonNode(ComparisonOperator.LessOrEqual, place, last));
        }

        return new(
            outer with { Columns = outer.Columns[..width], Where = page, OrderBy = [new(place, Descending: false, NullsFirst: true)] },
            outer.Columns[width..^1]);
    }
}
